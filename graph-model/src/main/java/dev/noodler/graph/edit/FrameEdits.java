package dev.noodler.graph.edit;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Graph;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Edits of comment frames. A node is in one at most, and a frame goes with its last node. */
public final class FrameEdits {
  private FrameEdits() {}

  /** An unused id such as {@code frame_k3f}. */
  public static String freshId(Graph graph, RandomGenerator random) {
    return Edits.freshId(graph.frames().keySet(), "frame", random);
  }

  /** Adds a frame, whose nodes leave the frames that they were in. */
  public static Graph add(Graph graph, String id, Frame frame) {
    if (graph.frames().containsKey(id)) {
      throw new IllegalArgumentException("There is already a frame " + id);
    }
    return release(graph, Set.copyOf(frame.nodes())).withFrame(id, frame);
  }

  /** Removes a frame, and leaves its nodes. */
  public static Graph remove(Graph graph, String id) {
    Map<String, Frame> frames = new HashMap<>(graph.frames());
    frames.remove(id);
    return graph.withFrames(frames);
  }

  /** Replaces a frame by a changed copy of itself, if it is there. */
  public static Graph change(Graph graph, String id, UnaryOperator<Frame> change) {
    Frame frame = graph.frames().get(id);
    return frame == null ? graph : graph.withFrame(id, change.apply(frame));
  }

  /** Moves nodes into a frame. */
  public static Graph enclose(Graph graph, String id, Collection<String> nodes) {
    Frame frame = requireNonNull(graph.frames().get(id));
    return add(
        remove(graph, id),
        id,
        frame.withNodes(Stream.concat(frame.nodes().stream(), nodes.stream()).toList()));
  }

  /** Moves a node into the frame of another, if that is in one. */
  public static Graph beside(Graph graph, String id, String other) {
    return graph.framedNodes().entrySet().stream()
        .filter(frame -> frame.getValue().contains(other))
        .findFirst()
        .map(frame -> enclose(graph, frame.getKey(), List.of(id)))
        .orElse(graph);
  }

  /** Takes nodes out of their frames. */
  public static Graph release(Graph graph, Set<String> nodes) {
    Map<String, Frame> frames = new HashMap<>();
    graph
        .frames()
        .forEach(
            (id, frame) -> {
              List<String> kept =
                  frame.nodes().stream().filter(node -> !nodes.contains(node)).toList();
              if (!kept.isEmpty() || frame.nodes().isEmpty()) {
                frames.put(id, frame.withNodes(kept));
              }
            });
    return graph.withFrames(frames);
  }

  static Graph renameNode(Graph graph, String id, String newId) {
    // A frame may still name a lost node that had the new id, and must not capture this one.
    Map<String, Frame> frames = new HashMap<>(graph.frames());
    frames.replaceAll(
        (key, frame) ->
            frame.withNodes(
                frame.nodes().stream()
                    .filter(node -> !node.equals(newId))
                    .map(node -> node.equals(id) ? newId : node)
                    .toList()));
    return graph.withFrames(frames);
  }
}
