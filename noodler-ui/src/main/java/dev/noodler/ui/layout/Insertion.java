package dev.noodler.ui.layout;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.edit.FrameEdits;
import dev.noodler.graph.edit.Reach;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Position;
import dev.noodler.ui.diagram.Face;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the place for a node that has been spliced into a wire, or before a material's output. */
public final class Insertion {
  private static final int COLUMN = Face.WIDTH + Spacing.ACROSS + Spacing.BESIDE;

  private Insertion() {}

  /**
   * Leaves the layer where it is if its wires all run forwards from there. Otherwise it takes the
   * output's place, in the output's frame, and the output moves on a column.
   */
  public static Graph settle(Graph graph, String layer) {
    Optional<String> output =
        graph.nodes().entrySet().stream()
            .filter(
                node ->
                    node.getValue().wires().stream().anyMatch(wire -> wire.node().equals(layer)))
            .map(Map.Entry::getKey)
            .findFirst();
    if (output.isEmpty()) {
      return graph;
    }
    if (isBefore(graph, layer, output.get())
        && graph.node(layer).orElseThrow().wires().stream()
            .allMatch(wire -> isBefore(graph, wire.node(), layer))) {
      return graph;
    }
    Position at = requireNonNull(graph.layout().get(output.get()));
    Graph moved =
        Edits.move(
            FrameEdits.release(graph, Set.of(layer)),
            Map.of(layer, at, output.get(), new Position(at.x() + COLUMN, at.y())));
    return FrameEdits.beside(moved, layer, output.get());
  }

  /** Moves a node clear of its sources, and all that it feeds clear of it, where they are not. */
  public static Graph makeRoom(Graph graph, String id) {
    Map<String, Position> layout = graph.layout();
    Position at = requireNonNull(layout.get(id));
    int step = Face.WIDTH + Spacing.ACROSS;
    int x =
        graph.node(id).orElseThrow().wires().stream()
            .flatMap(wire -> Stream.ofNullable(layout.get(wire.node())))
            .mapToInt(source -> source.x() + step)
            .reduce(at.x(), Math::max);
    int shift =
        graph.nodes().entrySet().stream()
            .filter(
                node -> node.getValue().wires().stream().anyMatch(wire -> wire.node().equals(id)))
            .flatMap(node -> Stream.ofNullable(layout.get(node.getKey())))
            .mapToInt(reader -> x + step - reader.x())
            .reduce(0, Math::max);
    Map<String, Position> moved = new HashMap<>(layout);
    moved.keySet().retainAll(Reach.downstream(graph, List.of(id)));
    moved.replaceAll((each, place) -> new Position(place.x() + shift, place.y()));
    moved.put(id, new Position(x, at.y()));
    return Edits.move(graph, moved);
  }

  private static boolean isBefore(Graph graph, String source, String reader) {
    return requireNonNull(graph.layout().get(source)).x() + Face.WIDTH
        < requireNonNull(graph.layout().get(reader)).x();
  }
}
