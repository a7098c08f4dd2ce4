package dev.noodler.graph.edit;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.FormerPins;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.graph.signature.Signature;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/** Edits of nodes, their values and their places. */
public final class Edits {
  private static final int SUFFIX_LENGTH = 3;

  private Edits() {}

  /** An unused id such as {@code add_k3f}. It is random so that two artists' new nodes merge. */
  public static String freshId(Graph graph, String stem, RandomGenerator random) {
    return freshId(graph.nodes().keySet(), stem, random);
  }

  /**
   * An unused id for a node whose id is read as a name, such as {@code mask2}. A subgraph's former
   * pins are passed over, or the new one would catch their wires.
   */
  public static String freshName(Graph graph, String stem) {
    FormerPins former = FormerPins.of(graph);
    return Names.numbered(
        stem,
        name ->
            graph.nodes().containsKey(name)
                || former.inputs().containsKey(name)
                || former.outputs().containsKey(name));
  }

  static String freshId(Set<String> taken, String stem, RandomGenerator random) {
    StringBuilder id = new StringBuilder(stem.replace('.', '_')).append('_');
    for (int i = 0; i < SUFFIX_LENGTH || taken.contains(id.toString()); i++) {
      id.append(Character.forDigit(random.nextInt(Character.MAX_RADIX), Character.MAX_RADIX));
    }
    return id.toString();
  }

  public static Graph add(Graph graph, String id, Node node, Position position) {
    if (graph.nodes().containsKey(id)) {
      throw new IllegalArgumentException("There is already a node " + id);
    }
    return move(graph.withNode(id, node), Map.of(id, position));
  }

  /**
   * Removes nodes with their wires, and a portal with its readers. The pins that they fed go back
   * to their defaults.
   */
  public static Graph remove(Graph graph, Set<String> chosen) {
    Set<String> ids = Portals.withReaders(graph, chosen);
    Map<String, Node> nodes = new HashMap<>(graph.nodes());
    nodes.keySet().removeAll(ids);
    nodes.replaceAll(
        (id, node) ->
            node.keepingInputs(
                (pin, input) -> !(input instanceof Wire wire && ids.contains(wire.node()))));
    Map<String, Position> layout = new HashMap<>(graph.layout());
    layout.keySet().removeAll(ids);
    Graph removed = FrameEdits.release(graph, ids).withNodes(nodes).withLayout(layout);
    for (Map.Entry<String, Node> node : graph.nodes().entrySet()) {
      if (ids.contains(node.getKey())) {
        removed = SubgraphPins.remember(removed, node.getKey(), node.getValue(), node.getKey());
      }
    }
    return removed;
  }

  public static Graph move(Graph graph, Map<String, Position> positions) {
    Map<String, Position> layout = new HashMap<>(graph.layout());
    layout.putAll(positions);
    return graph.withLayout(layout);
  }

  /** Replaces a node by a changed copy of itself. */
  public static Graph change(Graph graph, String id, UnaryOperator<Node> change) {
    Node before = graph.node(id).orElseThrow();
    return SubgraphPins.remember(graph.withNode(id, change.apply(before)), id, before, id);
  }

  /** Changes an expression's text, and drops the inputs whose names it no longer uses. */
  public static Graph setCode(Graph graph, NodeCatalog catalog, String id, String code) {
    Node node = graph.node(id).orElseThrow().withSetting(Node.EXPRESSION_CODE, code);
    // Text that does not parse keeps every wire, so that a slip of the finger loses nothing.
    Optional<Signature> signature =
        catalog.find(node.type()).flatMap(type -> type.signature(node, graph).value());
    return graph.withNode(
        id,
        node.keepingInputs(
            (pin, input) -> signature.map(found -> found.inputIndex(pin) >= 0).orElse(true)));
  }

  /** Gives a node another id; its wires, its place and its frame follow. */
  public static Result<Graph> rename(Graph graph, String id, String newId) {
    if (newId.equals(id)) {
      return Result.of(graph);
    }
    if (newId.isBlank() || newId.contains(".")) {
      return Result.failure(
          Diagnostic.error(Place.node(id), "a node's name cannot be empty or have a dot."));
    }
    if (graph.nodes().containsKey(newId)) {
      return Result.failure(
          Diagnostic.error(Place.node(id), "another node is already called \"" + newId + "\"."));
    }
    Map<String, Node> nodes = new HashMap<>();
    graph
        .nodes()
        .forEach(
            (key, node) ->
                nodes.put(
                    key.equals(id) ? newId : key,
                    node.rewired(wire -> wire.node().equals(id) ? wire.withNode(newId) : wire)));
    Map<String, Position> layout = new HashMap<>(graph.layout());
    Optional.ofNullable(layout.remove(id)).ifPresent(position -> layout.put(newId, position));
    Graph renamed = FrameEdits.renameNode(graph, id, newId).withNodes(nodes).withLayout(layout);
    return Result.of(SubgraphPins.remember(renamed, id, graph.node(id).orElseThrow(), newId));
  }
}
