package dev.noodler.review.advice;

import dev.noodler.graph.edit.Reach;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Wire;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Moves a parameter's choice between compile time and run time. */
final class Switches {
  private static final String STATIC_SWITCH = "staticSwitch";

  private Switches() {}

  static Graph withStatic(Graph graph, String name, Set<String> selects) {
    Map<String, Node> nodes = new HashMap<>(graph.nodes());
    nodes.replaceAll(
        (id, node) ->
            selects.contains(id)
                ? retyped(node, STATIC_SWITCH, Map.of("a", "ifTrue", "b", "ifFalse"))
                : node);
    return graph.withNodes(nodes).withParameter(name, numeric(graph, name).withStatic(true));
  }

  static Graph withDynamic(Graph graph, Set<String> names) {
    Set<String> moved =
        Reach.downstream(graph, graph.idsOf(node -> names.stream().anyMatch(node::reads)));
    Map<String, Node> nodes = new HashMap<>(graph.nodes());
    nodes.replaceAll(
        (id, node) ->
            node.type().equals(STATIC_SWITCH)
                    && node.inputs().get(Chooser.SELECT.condition) instanceof Wire condition
                    && moved.contains(condition.node())
                ? retyped(node, Chooser.SELECT.type, Map.of("ifTrue", "a", "ifFalse", "b"))
                : node);
    Graph changed = graph.withNodes(nodes);
    for (String name : names) {
      changed = changed.withParameter(name, numeric(graph, name).withStatic(false));
    }
    return changed;
  }

  private static Node retyped(Node node, String type, Map<String, String> pins) {
    Map<String, Input> inputs = new HashMap<>();
    node.inputs().forEach((pin, input) -> inputs.put(pins.getOrDefault(pin, pin), input));
    return new Node(type, inputs, node.settings());
  }

  static List<String> readers(Subject subject, Set<String> names) {
    return subject.wires.order().stream()
        .filter(
            id ->
                subject.checked.node(id).node().parameterName().filter(names::contains).isPresent())
        .toList();
  }

  static Parameter.Numeric numeric(Graph graph, String name) {
    return (Parameter.Numeric) Objects.requireNonNull(graph.parameters().get(name));
  }
}
