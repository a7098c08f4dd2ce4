package dev.noodler.codegen.cost;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.simplify.Slicer;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A low guess at the slots in a call, quick enough for every compilation. A loop counts once. */
final class CallCosts {
  private final Map<Routine, Integer> routines = new HashMap<>();
  private final Map<Routine, Boolean> steering = new HashMap<>();

  /** The work for one output, without what another output needs too. */
  int of(Operator.CallResult result, Slicer slicer) {
    Set<Integer> all = Slicer.everything(result.routine());
    Set<Integer> others =
        all.stream().filter(output -> output != result.output()).collect(Collectors.toSet());
    return Math.max(0, of(result.routine(), all, slicer) - of(result.routine(), others, slicer));
  }

  /** Whether a routine, or one that it calls, has a branch or a loop, or makes integers. */
  boolean steers(Routine routine) {
    Boolean found = steering.get(routine);
    if (found == null) {
      found = routine.body().stream().anyMatch(this::steers);
      steering.put(routine, found);
    }
    return found;
  }

  private boolean steers(Stmt statement) {
    return statement instanceof Stmt.If
        || statement instanceof Stmt.Loop
        || (statement instanceof Stmt.Invoke invoke && steers(invoke.routine()))
        || statement.expressions().stream().anyMatch(this::steers);
  }

  private boolean steers(Expr expr) {
    return expr instanceof Apply apply
        && ((apply.operator() instanceof Operator.Call call && steers(call.routine()))
            || (apply.is(Op.CONVERT) && !Parts.isFloatVector(apply.type()))
            || apply.operands().stream().anyMatch(this::steers));
  }

  private int of(Routine routine, Set<Integer> outputs, Slicer slicer) {
    return of(slicer.slice(routine, outputs, Stage.FRAGMENT).routine());
  }

  int of(Routine routine) {
    Integer cost = routines.get(routine);
    if (cost == null) {
      cost = routine.body().stream().mapToInt(this::statement).sum();
      routines.put(routine, cost);
    }
    return cost;
  }

  private int statement(Stmt statement) {
    int called = statement instanceof Stmt.Invoke invoke ? of(invoke.routine()) : 0;
    int inner = statement.children().stream().mapToInt(this::statement).sum();
    return called
        + statement.expressions().stream().mapToInt(expr -> tree(expr, false)).sum()
        + (statement instanceof Stmt.If ? inner / 2 : inner);
  }

  private int tree(Expr expr, boolean summed) {
    if (!(expr instanceof Apply apply)) {
      return 0;
    }
    int own =
        apply.operator() instanceof Operator.Call call
            ? of(call.routine())
            : summed && apply.is(Op.MULTIPLY) ? 0 : operation(apply);
    return own
        + apply.operands().stream()
            .mapToInt(operand -> tree(operand, apply.is(Op.ADD) || apply.is(Op.SUBTRACT)))
            .sum();
  }

  private static int operation(Apply apply) {
    if (!(apply.operator() instanceof Op op)
        || op == Op.CONSTRUCT
        || op == Op.INDEX
        || !Parts.isFloatVector(apply.type())) {
      return 0;
    }
    return Formulas.slots(op) * Math.max(apply.type().size(), apply.operand(0).type().size());
  }
}
