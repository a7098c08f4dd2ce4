package dev.noodler.review.advice;

import dev.noodler.codegen.analysis.Ranges;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.program.NodePath;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Flow;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Advises on powers, roots and divisions that can give a NaN. */
final class NotANumber {
  private static final int MOST = 12;

  /** A range that ends nearer than this below 0 gets there only by rounding. */
  private static final double ROUNDING = 1e-5;

  private NotANumber() {}

  static List<Advice> find(Subject subject) {
    return Hazards.in(subject, MOST).entrySet().stream()
        .map(found -> advise(subject, found.getKey(), found.getValue()))
        .toList();
  }

  private static Advice advise(Subject subject, String path, Hazard hazard) {
    String node = Words.quoted(path);
    String title =
        switch (hazard.kind()) {
          case NEGATIVE_BASE -> node + " can take a power of a negative number";
          case NEGATIVE_ROOT -> node + " can take the root of a negative number";
          case ZERO_BASE -> node + " can raise 0 to a power of 0 or less";
          case ZERO_BY_ZERO, BY_ZERO -> node + " can divide by zero";
        };
    String cure =
        switch (hazard.kind()) {
          case NEGATIVE_BASE, NEGATIVE_ROOT ->
              "Below 0 the result is a NaN. Take max(x, 0) or abs(x) first.";
          case ZERO_BASE ->
              "Where the base is 0 too, the result is a NaN or infinite. Keep one of them above 0.";
          case ZERO_BY_ZERO -> "0 / 0 is a NaN. Keep the divisor away from 0.";
          case BY_ZERO ->
              "At 0 the result is infinite, and a NaN once it is multiplied by 0. Keep the divisor away from 0.";
        };
    return new Advice(
        Advice.Kind.NOT_A_NUMBER,
        List.of(NodePath.top(path)),
        title,
        cause(subject, hazard) + " " + cure,
        new Saving.Safety(),
        guard(subject, path, hazard));
  }

  private static String cause(Subject subject, Hazard hazard) {
    String role =
        switch (hazard.kind()) {
          case NEGATIVE_BASE -> "base";
          case NEGATIVE_ROOT -> "number";
          case ZERO_BASE -> "exponent";
          case ZERO_BY_ZERO, BY_ZERO -> "divisor";
        };
    Ranges.Bounds bounds = hazard.bounds();
    if (!Double.isFinite(bounds.low())) {
      return "Nothing keeps the " + role + " above 0.";
    }
    if (bounds.low() < 0 && bounds.low() > -ROUNDING) {
      return "Rounding can take the " + role + " just below 0.";
    }
    String low = Words.number(bounds.low());
    if (hazard.operand().core() instanceof Apply apply
        && apply.operator() instanceof Operator.ReadParameter read
        && subject.graph.parameters().get(read.name()) instanceof Parameter.Numeric numeric
        && numeric.range() != null) {
      return "The "
          + role
          + " is "
          + Words.quoted(read.name())
          + ", whose slider goes down to "
          + low
          + ".";
    }
    return "The " + role + " may be as low as " + low + ".";
  }

  /** Where a wire brings the value at fault, a node on it changes only what was broken. */
  private static Optional<Remedy> guard(Subject subject, String id, Hazard hazard) {
    CheckedNode node = subject.checked.find(id).orElse(null);
    if (node == null || node.outputs().size() != 1) {
      return Optional.empty();
    }
    Expr operand = Uses.narrow(hazard.operand());
    List<String> pins = new ArrayList<>();
    for (int i = 0; i < node.inputs().size(); i++) {
      String pin = node.signature().inputs().get(i).name();
      if (node.node().inputs().get(pin) instanceof Wire wire
          && node.inputs().get(i).arriving().equals(Flow.plain(operand.type()))
          && subject.values(wire.node()).stream()
              .anyMatch(value -> value.core().equals(operand.core()))) {
        pins.add(pin);
      }
    }
    // Two swizzles of one value cannot be told apart here, but a dividing node's divisor comes
    // last.
    boolean divides = subject.isBuiltIn(node) && !node.node().type().equals(Node.EXPRESSION);
    if (pins.isEmpty() || (pins.size() > 1 && !divides)) {
      return Optional.empty();
    }
    String pin = pins.get(pins.size() - 1);
    boolean negative =
        hazard.kind() == Hazard.Kind.NEGATIVE_BASE || hazard.kind() == Hazard.Kind.NEGATIVE_ROOT;
    if (hazard.kind() == Hazard.Kind.ZERO_BASE && hazard.bounds().low() < 0) {
      return Optional.empty();
    }
    String code =
        negative ? "max(x, 0)" : hazard.bounds().low() >= 0 ? "max(x, 1e-6)" : "x == 0 ? 1e-6 : x";
    return Optional.of(
        new Remedy.Edit(
            negative ? "Clamp it at 0" : "Keep it from 0", graph -> guarded(graph, id, pin, code)));
  }

  private static Graph guarded(Graph graph, String id, String pin, String code) {
    Rewiring edit = new Rewiring(graph);
    Input source = Objects.requireNonNull(edit.node(id).inputs().get(pin));
    String guard = edit.add(id + "Guard", Node.expression(code).withInput("x", source), id);
    edit.change(id, node -> node.withInput(pin, Wire.parse(guard)));
    return edit.done();
  }
}
