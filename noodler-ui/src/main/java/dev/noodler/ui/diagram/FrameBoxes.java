package dev.noodler.ui.diagram;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Graph;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The comment frames of a diagram.
 *
 * @param owners for each framed node, the id of its frame
 */
record FrameBoxes(
    Map<String, Frame> frames, Map<String, FrameBox> boxes, Map<String, String> owners) {
  static FrameBoxes of(Graph graph, Function<String, NodeBox> nodes) {
    FrameBoxes all = new FrameBoxes(graph.frames(), new LinkedHashMap<>(), new HashMap<>());
    graph
        .framedNodes()
        .forEach(
            (id, ids) -> {
              all.fit(id, ids, nodes);
              ids.forEach(node -> all.owners.put(node, id));
            });
    return all;
  }

  /** The frames once some nodes have moved or changed their size, but none has come or gone. */
  FrameBoxes after(Graph graph, Set<String> changed, Function<String, NodeBox> nodes) {
    if (!graph.frames().equals(frames)) {
      return of(graph, nodes);
    }
    FrameBoxes next = new FrameBoxes(frames, new LinkedHashMap<>(boxes), owners);
    changed.stream()
        .map(owners::get)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(id -> next.fit(id, requireNonNull(boxes.get(id)).nodes(), nodes));
    return next;
  }

  /** From the back to the front. */
  Stream<FrameBox> all() {
    return boxes.values().stream();
  }

  private void fit(String id, List<String> ids, Function<String, NodeBox> nodes) {
    List<NodeBox> inside = ids.stream().map(nodes).toList();
    boxes.put(
        id,
        FrameBox.around(
            id,
            requireNonNull(frames.get(id)),
            inside,
            inside.stream().map(NodeBox::bounds).reduce(Areas::union).orElseThrow()));
  }
}
