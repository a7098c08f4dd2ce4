package dev.noodler.review.advice;

import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.edit.FrameEdits;
import dev.noodler.graph.edit.Names;
import dev.noodler.graph.edit.Reach;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** One edit of a graph in the making. It removes the nodes that it leaves with nothing to feed. */
final class Rewiring {
  /** The room that a small node needs on the canvas. */
  private static final int WIDTH = 220;

  private static final int HEIGHT = 120;

  private final Graph before;
  private final Map<String, Node> nodes;

  /** For each new node, the one that it belongs with. */
  private final Map<String, String> anchors = new LinkedHashMap<>();

  Rewiring(Graph before) {
    this.before = before;
    this.nodes = new HashMap<>(before.nodes());
  }

  Node node(String id) {
    return Objects.requireNonNull(nodes.get(id));
  }

  void change(String id, UnaryOperator<Node> change) {
    nodes.put(id, change.apply(node(id)));
  }

  /** Adds a node in the place of another that goes, or else to the left of it. Gives its id. */
  String add(String stem, Node node, String anchor) {
    String id = Names.numbered(stem, nodes::containsKey);
    nodes.put(id, node);
    anchors.put(id, anchor);
    return id;
  }

  /** Replaces each wire that leaves a node. */
  void redirect(String source, UnaryOperator<Wire> change) {
    nodes.replaceAll(
        (id, node) -> node.rewired(wire -> wire.node().equals(source) ? change.apply(wire) : wire));
  }

  /** The changed graph. A parameter that has lost its last node goes too. */
  Graph done() {
    Set<String> wasRead = read(before.nodes().values());
    Graph changed = before.withNodes(nodes);
    List<String> ends =
        before.nodes().keySet().stream().filter(id -> !wasRead.contains(id)).toList();
    Set<String> gone = new HashSet<>(nodes.keySet());
    gone.removeAll(Reach.upstream(changed, ends));
    for (Map.Entry<String, String> added : anchors.entrySet()) {
      changed = FrameEdits.beside(changed, added.getKey(), added.getValue());
    }
    changed = Edits.remove(changed, gone);
    Map<String, Parameter> parameters = new LinkedHashMap<>(before.parameters());
    Set<String> unused = parametersOf(before);
    unused.removeAll(parametersOf(changed));
    parameters.keySet().removeAll(unused);
    return placed(changed.withParameters(parameters));
  }

  private Graph placed(Graph graph) {
    Map<String, Position> layout = new HashMap<>(graph.layout());
    anchors.forEach(
        (id, anchor) -> {
          Position near = layout.getOrDefault(anchor, before.layout().get(anchor));
          if (near != null && graph.nodes().containsKey(id)) {
            boolean stays = layout.containsKey(anchor);
            layout.put(id, stays ? free(near.x() - WIDTH, near.y(), layout.values()) : near);
          }
        });
    return graph.withLayout(layout);
  }

  /** The first place from here down that no node has. */
  private static Position free(int x, int top, Collection<Position> taken) {
    int y = top;
    for (int other :
        taken.stream()
            .filter(at -> Math.abs(at.x() - x) < WIDTH)
            .mapToInt(Position::y)
            .sorted()
            .toArray()) {
      y = Math.abs(other - y) < HEIGHT ? other + HEIGHT : y;
    }
    return new Position(x, y);
  }

  private static Set<String> read(Collection<Node> readers) {
    return readers.stream()
        .flatMap(node -> node.wires().stream())
        .map(Wire::node)
        .collect(Collectors.toSet());
  }

  private static Set<String> parametersOf(Graph graph) {
    return graph.nodes().values().stream()
        .flatMap(node -> node.parameterName().stream())
        .collect(Collectors.toCollection(HashSet::new));
  }
}
