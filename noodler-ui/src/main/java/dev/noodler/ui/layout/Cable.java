package dev.noodler.ui.layout;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Wire;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.Pin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A wire between two nodes, with the heights of its pins on them. */
record Cable(String from, int fromY, String to, int toY) {
  /** The wires of a graph, but for those that lead from no node or back to their own. */
  static List<Cable> all(Graph graph, Map<String, Face> faces) {
    List<Cable> cables = new ArrayList<>();
    graph
        .nodes()
        .forEach(
            (id, node) -> {
              for (Pin to : requireNonNull(faces.get(id)).inputs()) {
                if (node.inputs().get(to.id().name()) instanceof Wire wire
                    && faces.containsKey(wire.node())
                    && !wire.node().equals(id)) {
                  Pin from =
                      requireNonNull(faces.get(wire.node())).output(wire.pin()).orElseThrow();
                  cables.add(new Cable(wire.node(), from.y(), id, to.y()));
                }
              }
            });
    return cables;
  }
}
