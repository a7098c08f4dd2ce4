package dev.noodler.graph.edit;

import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.WireOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the nodes that wires lead to from some others. */
public final class Reach {
  private Reach() {}

  /** The given nodes and all that feed them. */
  public static Set<String> upstream(Graph graph, Collection<String> ids) {
    return new HashSet<>(WireOrder.upstreamOf(graph, ids).ids());
  }

  /** The given nodes and all that they feed. */
  public static Set<String> downstream(Graph graph, Collection<String> ids) {
    Map<String, List<String>> readers = new HashMap<>();
    graph
        .nodes()
        .forEach(
            (id, node) ->
                node.wires()
                    .forEach(
                        wire ->
                            readers
                                .computeIfAbsent(wire.node(), key -> new ArrayList<>())
                                .add(id)));
    Set<String> reached = new HashSet<>(ids);
    Deque<String> waiting = new ArrayDeque<>(reached);
    while (!waiting.isEmpty()) {
      readers.getOrDefault(waiting.pop(), List.of()).stream()
          .filter(reached::add)
          .forEach(waiting::push);
    }
    return reached;
  }
}
