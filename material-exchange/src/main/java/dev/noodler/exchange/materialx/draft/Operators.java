package dev.noodler.exchange.materialx.draft;

import dev.noodler.exchange.materialx.draft.Draft.Label;
import dev.noodler.exchange.materialx.draft.Signal.Numbers;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** The operators of formulas. They make no node where none is needed, as for {@code x * 1}. */
final class Operators {
  private static final Map<String, String> NODES =
      Map.of("+", "add", "-", "subtract", "*", "multiply", "/", "divide", "&&", "and", "||", "or");

  /** In the order of the compare node's choices. */
  private static final List<String> TESTS = List.of("<", "<=", "==", "!=", ">=", ">");

  private final Shapes shapes;

  Operators(Shapes shapes) {
    this.shapes = shapes;
  }

  Numbers unary(Label label, String operator, Numbers x) {
    return shapes
        .node(label, Node.of(operator.equals("!") ? "not" : "negate"), Map.of("x", x))
        .numbers();
  }

  Signal binary(Label label, String operator, Signal a, Signal b) {
    if (TESTS.contains(operator)) {
      return compared(label, operator, a, b);
    }
    Numbers left = a.numbers();
    Numbers right = b.numbers();
    Optional<Numbers> same = shortCut(operator, left, right);
    if (same.isPresent()
        && left.type() instanceof Type.Vector
        && right.type() instanceof Type.Vector) {
      return shapes.resized(label, same.get(), left.type().size() > 1 ? left.type() : right.type());
    }
    Node node = Node.of(Objects.requireNonNull(NODES.get(operator)));
    return shapes.node(label, node, Map.of("a", left, "b", right));
  }

  private static Optional<Numbers> shortCut(String operator, Numbers a, Numbers b) {
    return Optional.ofNullable(
        switch (operator) {
          case "+" -> b.is(0) ? a : a.is(0) ? b : null;
          case "-" -> b.is(0) ? a : null;
          case "/" -> b.is(1) ? a : null;
          case "||" -> b.is(0) || a.is(1) ? a : a.is(0) || b.is(1) ? b : null;
          default -> b.is(1) || a.is(0) ? a : a.is(1) || b.is(0) ? b : null;
        });
  }

  private Signal compared(Label label, String operator, Signal a, Signal b) {
    if (a instanceof Signal.Text || b instanceof Signal.Text) {
      return Numbers.of(a.equals(b) == operator.equals("=="));
    }
    Map<String, Numbers> inputs = new HashMap<>(Map.of("a", a.numbers(), "b", b.numbers()));
    if (a.numbers().type().size() > 1 || b.numbers().type().size() > 1) {
      String code = (operator.equals("!=") ? "any" : "all") + "(a " + operator + " b)";
      return shapes.node(label, Node.expression(code), inputs);
    }
    inputs.put("test", Numbers.of(TESTS.indexOf(operator)));
    if (operator.equals("==") || operator.equals("!=")) {
      inputs.put("tolerance", Numbers.of(0));
    }
    return shapes.node(label, Node.of("compare"), inputs);
  }

  /** One of two signals, by a condition that only the shader knows. */
  Signal chosen(Label label, Numbers condition, Signal a, Signal b) {
    if (a.equals(b)) {
      return a;
    }
    if (a instanceof Signal.Fields first && b instanceof Signal.Fields second) {
      Map<String, Signal> both = new TreeMap<>(second.all());
      first
          .all()
          .forEach(
              (name, value) ->
                  both.merge(
                      name,
                      value,
                      (other, unused) -> chosen(label.step(), condition, value, other)));
      return new Signal.Fields(both);
    }
    Type type = a.numbers().type();
    boolean floats = type instanceof Type.Vector vector && vector.scalar() == Scalar.FLOAT;
    return shapes.node(
        label,
        floats ? Node.of("select") : Node.expression("condition ? a : b"),
        Map.of("condition", condition, "a", a.numbers(), "b", b.numbers()));
  }
}
