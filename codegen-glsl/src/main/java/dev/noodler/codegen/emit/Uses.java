package dev.noodler.codegen.emit;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.split.StageCode;
import dev.noodler.graph.type.Type;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What some code refers to outside itself, each thing after all that it needs. */
final class Uses {
  /** Each with the node that first uses it. */
  final Map<Routine, String> routines = new LinkedHashMap<>();

  final Map<Operator.Read, String> reads = new HashMap<>();

  /** Those that are anything but the texture of a sample at a given level. */
  final Map<Operator.Read, String> readsOtherwise = new HashMap<>();

  final Set<Type.Struct> structs = new LinkedHashSet<>();

  /** Constant arrays and structs, which HLSL can only write where it declares them. */
  final Set<Constant> tables = new LinkedHashSet<>();

  /** The kinds of texture whose size is asked for. */
  final Set<Type.Sampler> sized = EnumSet.noneOf(Type.Sampler.class);

  /** The matrices that Cg and HLSL hold as structs. */
  final Set<Type.Matrix> wrapped = new LinkedHashSet<>();

  private String node = "";

  Uses(StageCode code) {
    for (StageCode.Line line : code.lines()) {
      node = line.node();
      add(line.statement());
    }
    node = code.resultNode();
    add(code.result());
  }

  /** What either of two stages uses. */
  Uses(Uses first, Uses second) {
    for (Uses part : List.of(first, second)) {
      part.routines.forEach(routines::putIfAbsent);
      part.reads.forEach(reads::putIfAbsent);
      part.readsOtherwise.forEach(readsOtherwise::putIfAbsent);
      structs.addAll(part.structs);
      tables.addAll(part.tables);
      sized.addAll(part.sized);
      wrapped.addAll(part.wrapped);
    }
  }

  private void add(Stmt statement) {
    if (statement instanceof Stmt.Declare declare) {
      // A declaration with no value has only its type to give.
      add(declare.value() != null ? declare.value() : declare.variable());
      return;
    }
    if (statement instanceof Stmt.Invoke invoke) {
      add(invoke.routine());
    }
    statement.expressions().forEach(this::add);
    statement.children().forEach(this::add);
  }

  private void add(Expr expr) {
    add(expr.type());
    if (expr instanceof Apply apply) {
      for (int i = 0; i < apply.operands().size(); i++) {
        if (i == 0
            && apply.is(Op.SAMPLE_LEVEL)
            && apply.operand(0) instanceof Apply texture
            && texture.operator() instanceof Operator.Read read) {
          reads.putIfAbsent(read, node);
        } else {
          add(apply.operand(i));
        }
      }
      if (apply.operator() instanceof Operator.Call call) {
        add(call.routine());
      } else if (apply.operator() instanceof Operator.Read read) {
        reads.putIfAbsent(read, node);
        readsOtherwise.putIfAbsent(read, node);
      } else if (apply.is(Op.TEXTURE_SIZE)) {
        sized.add((Type.Sampler) apply.operand(0).type());
      }
    } else if (expr instanceof Constant constant && Parts.isAggregate(constant.type())) {
      tables.add(constant);
    }
  }

  private void add(Routine routine) {
    if (!routines.containsKey(routine)) {
      routine.parameters().forEach(parameter -> add(parameter.variable().type()));
      routine.outputTypes().forEach(this::add);
      routine.body().forEach(this::add);
      routines.put(routine, node);
    }
  }

  private void add(Type type) {
    if (type instanceof Type.Array array) {
      add(array.element());
    } else if (CgDialect.isWrapped(type)) {
      wrapped.add((Type.Matrix) type);
    } else if (type instanceof Type.Struct struct && !structs.contains(struct)) {
      struct.fields().forEach(field -> add(field.type()));
      structs.add(struct);
    }
  }
}
