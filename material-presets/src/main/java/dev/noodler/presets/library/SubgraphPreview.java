package dev.noodler.presets.library;

import dev.noodler.graph.check.CheckedGraph;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.type.Type;
import java.util.List;

/**
 * Makes a subgraph into a material that shows its first output, with its inputs at their defaults.
 */
final class SubgraphPreview {
  private SubgraphPreview() {}

  /** The ids of a graph's {@code subgraphOutput} nodes. */
  static List<String> ends(Graph graph) {
    return graph.idsOf(node -> node.type().equals(Node.SUBGRAPH_OUTPUT));
  }

  /** The material, given the check of a subgraph that has an output. */
  static Graph of(CheckedGraph subgraph) {
    String end = subgraph.ends().contains(OutputPin.MAIN) ? OutputPin.MAIN : subgraph.ends().get(0);
    Type type = subgraph.node(end).outputs().get(0).type();
    String color = type.size() == 2 ? "float3(x, 0)" : "(float3)x";
    Node shown =
        type instanceof Type.Vector
            ? Node.expression(color).withInput("x", new Wire(end, "", ""))
            : Node.expression("0");
    // No id in a file is empty or has a dot, so these two are free.
    return subgraph
        .graph()
        .withNode("", shown)
        .withNode(".", Node.of("unlitOutput").withInput("color", new Wire("", "", "")));
  }
}
