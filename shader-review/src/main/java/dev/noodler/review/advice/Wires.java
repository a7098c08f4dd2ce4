package dev.noodler.review.advice;

import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.model.WireOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The wires of a graph that lead to its output, seen from where they start. */
final class Wires {
  /** A wire, and the node that it ends at. */
  record Reader(String node, String pin, Wire wire) {}

  private final Graph graph;
  private final List<String> order;
  private final Map<String, List<Reader>> readers = new HashMap<>();

  Wires(Graph graph, Collection<String> ends) {
    this.graph = graph;
    this.order = WireOrder.upstreamOf(graph, ends).ids();
    for (String id : order) {
      graph
          .node(id)
          .orElseThrow()
          .inputs()
          .forEach(
              (pin, input) -> {
                if (input instanceof Wire wire) {
                  readers
                      .computeIfAbsent(wire.node(), source -> new ArrayList<>())
                      .add(new Reader(id, pin, wire));
                }
              });
    }
  }

  /** The ids, each after those that feed it. */
  List<String> order() {
    return order;
  }

  List<Reader> from(String id) {
    return readers.getOrDefault(id, List.of());
  }

  /** The nodes that nothing would need without some wires. */
  Set<String> onlyFor(Collection<Wire> cut) {
    Set<String> only = new LinkedHashSet<>();
    Map<String, Integer> lost = new HashMap<>();
    Deque<Wire> waiting = new ArrayDeque<>(cut);
    while (!waiting.isEmpty()) {
      String id = waiting.pop().node();
      if (lost.merge(id, 1, Integer::sum) == from(id).size()) {
        only.add(id);
        waiting.addAll(graph.node(id).orElseThrow().wires());
      }
    }
    return only;
  }

  /** The nodes that serve one input of a node, and nothing else. */
  Set<String> onlyFor(Node node, String pin) {
    return node.inputs().get(pin) instanceof Wire wire ? onlyFor(List.of(wire)) : Set.of();
  }
}
