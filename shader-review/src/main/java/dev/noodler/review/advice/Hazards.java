package dev.noodler.review.advice;

import dev.noodler.codegen.analysis.Ranges;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.program.NodePath;
import dev.noodler.codegen.program.Step;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.model.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the hazards in what an artist wrote or wired. The other built-in nodes guard their own. */
final class Hazards {
  private static final Set<String> UNGUARDED =
      Set.of(Node.EXPRESSION, "divide", "reciprocal", "modulo");

  /** How many steps on a guard or a clamp is looked for. */
  private static final int REACH = 4;

  /** Each gives a finite result for an infinite operand. */
  private static final Set<Op> CLAMPS =
      Set.of(
          Op.SATURATE,
          Op.CLAMP,
          Op.MIN,
          Op.STEP,
          Op.SMOOTHSTEP,
          Op.ATAN,
          Op.TANH,
          Op.LESS,
          Op.LESS_EQUAL,
          Op.GREATER,
          Op.GREATER_EQUAL);

  private final Subject subject;
  private final Ranges ranges;
  private int ranged;

  private Hazards(Subject subject) {
    this.subject = subject;
    this.ranges = new Ranges(new Assumptions(subject.graph.parameters()));
  }

  /** The first hazard of each node that has one, by its {@link NodePath}, up to a count. */
  static Map<String, Hazard> in(Subject subject, int most) {
    Hazards hazards = new Hazards(subject);
    Map<String, Hazard> found = new LinkedHashMap<>();
    subject
        .uses
        .steps()
        .takeWhile(step -> found.size() < most)
        .filter(step -> !found.containsKey(step.node()))
        .forEach(step -> hazards.of(step).ifPresent(hazard -> found.put(step.node(), hazard)));
    return found;
  }

  private Optional<Hazard> of(Step step) {
    Apply value = step.value();
    if (!(Hazard.canBe(value) || value.operator() instanceof Operator.CallResult)) {
      return Optional.empty();
    }
    CheckedNode node = subject.at(step.node()).orElse(null);
    if (node == null || (subject.isBuiltIn(node) && !UNGUARDED.contains(node.node().type()))) {
      return Optional.empty();
    }
    for (; ranged < value.index(); ranged++) {
      ranges.of(subject.program.steps().get(ranged).value());
    }
    if (value.operator() instanceof Operator.CallResult result) {
      return subject.isBuiltIn(node)
          ? Optional.empty()
          : ranges
              .inside(result.routine(), result.call().operands())
              .flatMap(inner -> inStatements(result.routine().body(), inner, new ArrayList<>()));
    }
    return Hazard.of(value, ranges).filter(hazard -> !isHarmless(value, hazard, REACH));
  }

  /** Whether every use of a value is behind a guard, or clamps its infinity. */
  private boolean isHarmless(Apply value, Hazard hazard, int reach) {
    List<Apply> users = subject.uses.of(value);
    return reach > 0
        && !users.isEmpty()
        && users.size() <= REACH
        && users.stream()
            .allMatch(user -> stops(user, hazard) || isHarmless(user, hazard, reach - 1));
  }

  private static boolean stops(Apply user, Hazard hazard) {
    return (user.is(Op.SELECT) && hazard.isTestedBy(user.operand(0)))
        || (hazard.kind() == Hazard.Kind.BY_ZERO
            && user.operator() instanceof Op op
            && CLAMPS.contains(op));
  }

  /** Any earlier test counts as a guard, since its branch may have returned. */
  private static Optional<Hazard> inStatements(
      List<Stmt> statements, Ranges ranges, List<Expr> tests) {
    for (Stmt statement : statements) {
      Optional<Hazard> found =
          statement.expressions().stream()
              .flatMap(expression -> inTree(expression, ranges, tests).stream())
              .findFirst();
      if (statement instanceof Stmt.If branch) {
        tests.add(branch.condition());
      }
      found = found.or(() -> inStatements(statement.children(), ranges, tests));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Of a variable that changes, such as a loop's sum, too little is known to warn of it. */
  private static Optional<Hazard> inTree(Expr tree, Ranges ranges, List<Expr> tests) {
    if (!(tree instanceof Apply apply)) {
      return Optional.empty();
    }
    return apply.operands().stream()
        .flatMap(operand -> inTree(operand, ranges, tests).stream())
        .filter(hazard -> !stops(apply, hazard))
        .findFirst()
        .or(
            () ->
                Hazard.of(apply, ranges)
                    .filter(hazard -> Double.isFinite(hazard.bounds().low()))
                    .filter(hazard -> tests.stream().noneMatch(hazard::isTestedBy)));
  }
}
