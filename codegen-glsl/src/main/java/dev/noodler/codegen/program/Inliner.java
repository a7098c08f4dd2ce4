package dev.noodler.codegen.program;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes routines out as steps, so that each line of a node is folded and staged by itself. A
 * branch on a constant disappears. A routine with a real branch or a loop stays a call, and so does
 * a helper that is not {@code inline}: the generated shader keeps the shape of the code it came
 * from.
 */
final class Inliner {
  private enum Outcome {
    GOES_ON,
    RETURNED,
    STUCK
  }

  /** Each store to an array that is written out builds all of it anew, so a long one stays code. */
  private static final int MOST_PARTS = 256;

  private final ProgramBuilder builder;
  private final Meanings meanings;

  /** Discards wait here, since a routine that gets stuck must leave none behind. */
  private final List<Runnable> effects = new ArrayList<>();

  Inliner(ProgramBuilder builder, Meanings meanings) {
    this.meanings = meanings;
    this.builder = builder;
  }

  List<Runnable> effects() {
    return effects;
  }

  List<Expr> call(Routine routine, List<Expr> arguments, boolean writeOut) {
    if (writeOut || meanings.changes(routine)) {
      int before = effects.size();
      Frame frame = new Frame(routine.parameters(), arguments);
      if (frame.run(routine.body()) != Outcome.STUCK) {
        return routine.outputs(frame.returned, frame::value);
      }
      effects.subList(before, effects.size()).clear();
    }
    if (routine.traits().has(Traits.Trait.DISCARDS)) {
      effects.add(() -> builder.discardAsCalled(routine, arguments));
    }
    return builder.call(routine, arguments);
  }

  private final class Frame {
    private final List<Routine.Param> parameters;
    private final List<Expr> arguments;

    /** What has been assigned. Most nodes are one formula, and never fill it. */
    private final Map<Variable, Expr> variables = new HashMap<>();

    private @Nullable Expr returned;

    Frame(List<Routine.Param> parameters, List<Expr> arguments) {
      this.parameters = parameters;
      this.arguments = arguments;
    }

    Outcome run(List<Stmt> statements) {
      Outcome outcome = Outcome.GOES_ON;
      for (int i = 0; i < statements.size() && outcome == Outcome.GOES_ON; i++) {
        outcome = run(statements.get(i));
      }
      return outcome;
    }

    private Outcome run(Stmt statement) {
      if (statement instanceof Stmt.Declare declare) {
        return declare.value() == null
            ? Outcome.GOES_ON
            : store(declare.variable(), value(declare.value()));
      }
      if (statement instanceof Stmt.Assign assign) {
        return store(assign.target(), value(assign.value()));
      }
      if (statement instanceof Stmt.Return exit) {
        returned = exit.value() == null ? null : value(exit.value());
        return Outcome.RETURNED;
      }
      if (statement instanceof Stmt.Invoke invoke) {
        List<Expr> arguments = values(invoke.arguments());
        for (int i = 0; i < arguments.size(); i++) {
          arguments.set(
              i,
              invoke.routine().parameters().get(i).direction().reads()
                  ? arguments.get(i)
                  : Constant.of(arguments.get(i).type(), 0));
        }
        Iterator<Expr> outputs =
            call(invoke.routine(), arguments, invoke.routine().inline()).iterator();
        invoke.targets().forEach(target -> store(target, outputs.next()));
        return Outcome.GOES_ON;
      }
      return statement instanceof Stmt.If branch ? branch(branch) : Outcome.STUCK;
    }

    private Outcome branch(Stmt.If branch) {
      Expr condition = value(branch.condition());
      if (branch.otherwise().isEmpty()
          && branch.then().size() == 1
          && branch.then().get(0) instanceof Stmt.Jump jump
          && jump.kind() == Stmt.Kind.DISCARD) {
        effects.add(() -> builder.discardIf(condition));
        return Outcome.GOES_ON;
      }
      return condition instanceof Constant known
          ? run(known.value().isAll(1) ? branch.then() : branch.otherwise())
          : Outcome.STUCK;
    }

    Expr value(Expr expr) {
      if (expr instanceof Variable variable) {
        Expr held = variables.isEmpty() ? null : variables.get(variable);
        for (int i = 0; held == null && i < parameters.size(); i++) {
          held = parameters.get(i).variable().equals(variable) ? arguments.get(i) : null;
        }
        // Zero fills the parts that are not assigned yet, and that nothing reads.
        return held != null ? held : Constant.of(variable.type(), 0);
      }
      if (!(expr instanceof Apply apply)) {
        return expr;
      }
      if (apply.operator() instanceof Operator.Call call) {
        return call(call.routine(), values(apply.operands()), call.routine().inline()).get(0);
      }
      List<Expr> operands = values(apply.operands());
      Expr meant = meanings.of(apply.operator(), apply.type(), operands);
      return meant != null ? meant : builder.apply(apply.operator(), apply.type(), operands);
    }

    private List<Expr> values(List<Expr> exprs) {
      List<Expr> values = new ArrayList<>(exprs.size());
      for (int i = 0; i < exprs.size(); i++) {
        values.add(value(exprs.get(i)));
      }
      return values;
    }

    /** A value keeps the first name that it is given. */
    private Expr named(Expr value, String name) {
      boolean unnamed = value instanceof Apply apply && builder.step(apply).name().isEmpty();
      String prefix = builder.node().isEmpty() ? "" : builder.node() + "_";
      return unnamed && !name.isEmpty() ? builder.named(value, prefix + name) : value;
    }

    private Outcome store(Expr target, Expr value) {
      if (target instanceof Variable variable) {
        variables.put(variable, named(value, variable.name()));
        return Outcome.GOES_ON;
      }
      Apply access = (Apply) target;
      Expr whole = value(access.operand(0));
      if (access.operator() instanceof Operator.Pick pick) {
        List<Integer> mask = pick.swizzle().components();
        return store(
            access.operand(0),
            builder.assemble(
                whole.type(),
                i ->
                    mask.contains(i)
                        ? builder.part(value, mask.indexOf(i))
                        : builder.part(whole, i)));
      }
      if (access.operator() instanceof Operator.Field field) {
        named(value, ((Type.Struct) whole.type()).fields().get(field.index()).name());
      }
      int part =
          access.operator() instanceof Operator.Field field
              ? field.index()
              : value(access.operand(1)) instanceof Constant index
                  ? (int) index.value().get(0)
                  : -1;
      int parts = Parts.count(whole.type());
      return part < 0 || part >= parts || parts > MOST_PARTS
          ? Outcome.STUCK
          : store(
              access.operand(0),
              builder.assemble(whole.type(), i -> i == part ? value : builder.part(whole, i)));
    }
  }
}
