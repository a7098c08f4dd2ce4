package dev.noodler.codegen.node;

import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.codegen.simplify.Builder;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The constants that a node holds apart from its pins: its stops, or a static parameter. */
public final class OwnNumbers {
  private OwnNumbers() {}

  /** Its numbers, in the order that {@link #lower} takes them. Most nodes have none. */
  public static List<Value> of(CheckedNode node, Map<String, Parameter> parameters) {
    if (node.node().parameterName().map(parameters::get).orElse(null)
            instanceof Parameter.Numeric numeric
        && numeric.isStatic()) {
      return List.of(numeric.value());
    }
    List<Value> numbers = new ArrayList<>();
    stops(node.node())
        .ifPresent(
            stops ->
                StopsNode.lowerForAnyNumbers(
                    Builder.TREES,
                    stops,
                    new Variable("t", Type.FLOAT),
                    number -> {
                      numbers.add(number);
                      return new Variable("number", number.type());
                    }));
    return numbers;
  }

  /** The outputs of a node that has numbers, given what stands for each. */
  public static List<Expr> lower(
      CheckedNode node, List<Expr> inputs, List<Expr> numbers, Builder builder) {
    Iterator<Expr> next = numbers.iterator();
    return stops(node.node())
        .map(
            stops ->
                StopsNode.lowerForAnyNumbers(builder, stops, inputs.get(0), any -> next.next()))
        .orElse(numbers);
  }

  /** Whether the settings of two sound nodes of one type differ in these numbers at most. */
  public static boolean haveOneShape(Node a, Node b) {
    return a.settings().equals(b.settings()) || shape(a).equals(shape(b));
  }

  /** The settings of a sound node, with these numbers struck out. */
  public static Json.Obj settingsApart(Node node) {
    return shape(node).settings();
  }

  private static Node shape(Node node) {
    return stops(node)
        .map(
            stops ->
                new Stops(
                        stops.kind(),
                        stops.interpolation(),
                        Collections.nCopies(
                            stops.stops().size(), new Stops.Stop(0, Value.floats(0))))
                    .writeTo(node))
        .orElse(node)
        .keepingInputs((pin, input) -> false);
  }

  private static Optional<Stops> stops(Node node) {
    return Stops.Kind.of(node.type()).flatMap(kind -> Stops.read(kind, node.settings()).value());
  }
}
