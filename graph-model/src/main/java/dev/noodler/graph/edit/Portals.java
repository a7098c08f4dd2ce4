package dev.noodler.graph.edit;

import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.OutputPin;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * Edits of portals. A portal's name is the id of its {@code portalIn}, and each {@code portalOut}
 * holds a wire from it that is not drawn. No edit leaves such a wire coming from anything else.
 */
public final class Portals {
  /** An input of a node, and where the end that it reads is to stand. */
  public record Reader(String node, String pin, Position at) {}

  private Portals() {}

  /** The names of a graph's portals. */
  public static List<String> names(Graph graph) {
    return graph.idsOf(node -> node.type().equals(Node.PORTAL_IN));
  }

  /** A name for a portal that carries a wire's value. */
  public static String freshName(Graph graph, Wire source) {
    String stem = Names.of(graph, source);
    return Names.numbered(
        graph.nodes().containsKey(stem) ? stem + "Value" : stem, graph.nodes()::containsKey);
  }

  /** A node that reads a portal. */
  public static Node reader(String name) {
    return Node.of(Node.PORTAL_OUT).withInput(Node.RELAY_INPUT, new Wire(name, "", ""));
  }

  /** Sends an output through a new portal to inputs that are wired to it. Their swizzles stay. */
  public static Graph open(
      Graph graph,
      String name,
      Wire source,
      Position at,
      List<Reader> readers,
      RandomGenerator random) {
    Graph opened =
        FrameEdits.beside(
            Edits.add(graph, name, Node.of(Node.PORTAL_IN).withInput(Node.RELAY_INPUT, source), at),
            name,
            source.node());
    for (Reader reader : readers) {
      String id = Edits.freshId(opened, Node.PORTAL_OUT, random);
      String swizzle =
          graph.node(reader.node()).orElseThrow().inputs().get(reader.pin()) instanceof Wire wire
              ? wire.swizzle()
              : "";
      Wire through = new Wire(id, swizzle.isEmpty() ? "" : OutputPin.MAIN, swizzle);
      opened =
          FrameEdits.beside(Edits.add(opened, id, reader(name), reader.at()), id, reader.node());
      opened = Edits.change(opened, reader.node(), node -> node.withInput(reader.pin(), through));
    }
    return opened;
  }

  /** Some nodes, and those that read any portal among them. */
  static Set<String> withReaders(Graph graph, Set<String> ids) {
    Set<String> all = new HashSet<>(ids);
    graph
        .nodes()
        .forEach((id, node) -> node.portal().filter(ids::contains).ifPresent(name -> all.add(id)));
    return all;
  }

  /** Makes a reroute of each reader whose portal has gone, so that its wire shows. */
  static Graph mend(Graph graph) {
    Set<String> names = new HashSet<>(names(graph));
    Map<String, Node> nodes = new HashMap<>(graph.nodes());
    nodes.replaceAll(
        (id, node) ->
            node.type().equals(Node.PORTAL_OUT) && node.portal().filter(names::contains).isEmpty()
                ? new Node(Node.REROUTE, node.inputs(), node.settings())
                : node);
    return graph.withNodes(nodes);
  }
}
