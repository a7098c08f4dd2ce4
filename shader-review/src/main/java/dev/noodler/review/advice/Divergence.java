package dev.noodler.review.advice;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.codegen.program.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the code whose branches neighbouring pixels can disagree on. */
final class Divergence {
  private final Set<Variable> varying = new HashSet<>();

  private Divergence() {}

  /** The paths of the library's own nodes that have such a branch. */
  static Set<String> nodes(Subject subject) {
    Set<String> nodes = new HashSet<>();
    for (Step step : subject.uses.steps().toList()) {
      if (step.value().operator() instanceof Operator.CallResult result
          && subject.at(step.node()).filter(node -> !subject.isBuiltIn(node)).isPresent()) {
        Divergence walk = new Divergence();
        result
            .routine()
            .bind(result.call()::operand)
            .forEach(
                (parameter, argument) -> {
                  if (argument instanceof Apply value
                      && !subject.program.step(value).rate().isFlat()) {
                    walk.varying.add(parameter);
                  }
                });
        if (walk.diverges(result.routine().body())) {
          nodes.add(step.node());
        }
      }
    }
    return nodes;
  }

  private boolean diverges(List<Stmt> statements) {
    for (Stmt statement : statements) {
      if (statement.expressions().stream().anyMatch(this::varies)) {
        if (statement instanceof Stmt.If) {
          return true;
        } else if (statement instanceof Stmt.Declare declare) {
          varying.add(declare.variable());
        }
        varying.addAll(statement.targets());
      }
      if (diverges(statement.children())) {
        return true;
      }
    }
    return false;
  }

  private boolean varies(Expr value) {
    return value instanceof Apply apply
        ? apply.operands().stream().anyMatch(this::varies)
        : value instanceof Variable variable && varying.contains(variable);
  }
}
