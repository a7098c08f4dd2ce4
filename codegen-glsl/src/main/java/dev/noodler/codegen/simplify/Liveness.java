package dev.noodler.codegen.simplify;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.codegen.ir.Variable;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** The statements and variables of a routine that some of its outputs depend on. */
final class Liveness {
  private final Set<Stmt> statements = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Variable> variables = new HashSet<>();
  private final boolean needsReturn;
  private final boolean needsDiscard;

  private final BiFunction<Routine, Set<Integer>, List<Integer>> argumentsFor;

  /** {@code argumentsFor} gives the indices of the arguments that some outputs of a callee need. */
  Liveness(
      Routine routine,
      Set<Integer> outputs,
      BiFunction<Routine, Set<Integer>, List<Integer>> argumentsFor) {
    this.argumentsFor = argumentsFor;
    needsReturn = routine.returnType() != null && outputs.contains(0);
    needsDiscard = outputs.contains(Routine.DISCARD);
    int first = routine.returnType() == null ? 0 : 1;
    for (int i = 0; i < routine.written().size(); i++) {
      if (outputs.contains(first + i)) {
        variables.add(routine.written().get(i));
      }
    }
    int known;
    do {
      known = statements.size() + variables.size();
      mark(routine.body(), false);
    } while (statements.size() + variables.size() > known);
  }

  boolean needs(Stmt statement) {
    return statements.contains(statement);
  }

  boolean needs(Variable variable) {
    return variables.contains(variable);
  }

  boolean needsReturn() {
    return needsReturn;
  }

  boolean needsDiscard() {
    return needsDiscard;
  }

  /** Walks backwards, as needs do, and says whether any of the statements is needed. */
  private boolean mark(List<Stmt> block, boolean inLiveLoop) {
    boolean any = false;
    for (int i = block.size() - 1; i >= 0; i--) {
      Stmt statement = block.get(i);
      if (matters(statement, inLiveLoop)) {
        any = true;
        statements.add(statement);
        if (needsReturn || !(statement instanceof Stmt.Return)) {
          statement.expressions().forEach(this::read);
        }
      }
    }
    return any;
  }

  private boolean matters(Stmt statement, boolean inLiveLoop) {
    if (statement instanceof Stmt.Declare declare) {
      return needs(declare.variable());
    }
    if (statement instanceof Stmt.Assign assign) {
      return needs(Variable.behind(assign.target()).orElseThrow());
    }
    if (statement instanceof Stmt.Invoke invoke) {
      return invoke.targets().stream().anyMatch(this::needs)
          || (needsDiscard && invoke.routine().traits().has(Traits.Trait.DISCARDS));
    }
    if (statement instanceof Stmt.Jump jump) {
      // A discard that is not wanted still ends the loop that it may be the only way out of.
      return inLiveLoop || (needsDiscard && jump.kind() == Stmt.Kind.DISCARD);
    }
    return statement instanceof Stmt.Return
        || mark(
            statement.children(), statement instanceof Stmt.Loop ? needs(statement) : inLiveLoop);
  }

  private void read(Expr expr) {
    if (expr instanceof Variable variable) {
      variables.add(variable);
    } else if (expr instanceof Apply apply && apply.operator() instanceof Operator.Call call) {
      argumentsFor.apply(call.routine(), Set.of(0)).forEach(i -> read(apply.operand(i)));
    } else if (expr instanceof Apply apply) {
      apply.operands().forEach(this::read);
    }
  }
}
