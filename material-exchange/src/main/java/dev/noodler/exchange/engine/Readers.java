package dev.noodler.exchange.engine;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.program.Step;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the nodes that read one of the engine's uniforms. */
public final class Readers {
  private final Operator.Read read;
  private final Map<Routine, Boolean> routines = new HashMap<>();

  private Readers(EngineUniform uniform) {
    this.read = new Operator.ReadEngine(uniform);
  }

  /** Their paths, sorted. The output node answers for what no other node asked for. */
  static Set<String> of(Program program, EngineUniform uniform) {
    Set<String> nodes = new TreeSet<>();
    steps(program, uniform).forEach(step -> nodes.add(step.node()));
    return nodes.isEmpty() ? Set.of(program.outputNode()) : nodes;
  }

  /** The steps of nodes that read it, and on which the picture depends. */
  public static List<Step> steps(Program program, EngineUniform uniform) {
    Readers readers = new Readers(uniform);
    BitSet live = new BitSet();
    mark(live, program.clipPosition());
    program.fragmentRoots().forEach(root -> mark(live, root));
    List<Step> steps = new ArrayList<>();
    for (int i = live.length() - 1; i >= 0; i = live.previousSetBit(i - 1)) {
      Step step = program.steps().get(i);
      step.value().operands().forEach(operand -> mark(live, operand));
      if (!step.node().isEmpty() && readers.isReader(step.value())) {
        steps.add(step);
      }
    }
    return steps;
  }

  private static void mark(BitSet live, Expr value) {
    if (value instanceof Apply step) {
      live.set(step.index());
    }
  }

  /** All who sample a texture share the step that names it, so there each sample counts. */
  private boolean isReader(Apply step) {
    return (!(step.type() instanceof Type.Sampler) && reads(step.operator()))
        || step.operands().stream()
            .anyMatch(
                operand ->
                    operand instanceof Apply texture
                        && texture.type() instanceof Type.Sampler
                        && reads(texture.operator()));
  }

  private boolean reads(Operator operator) {
    return operator.equals(read)
        || (operator instanceof Operator.Call call && reads(call.routine()))
        || (operator instanceof Operator.CallResult result && reads(result.routine()));
  }

  private boolean reads(Routine routine) {
    Boolean known = routines.get(routine);
    if (known == null) {
      known = routine.body().stream().anyMatch(this::reads);
      routines.put(routine, known);
    }
    return known;
  }

  private boolean reads(Stmt statement) {
    return (statement instanceof Stmt.Invoke invoke && reads(invoke.routine()))
        || statement.expressions().stream().anyMatch(this::reads)
        || statement.children().stream().anyMatch(this::reads);
  }

  private boolean reads(Expr tree) {
    return tree instanceof Apply apply
        && (reads(apply.operator()) || apply.operands().stream().anyMatch(this::reads));
  }
}
