package dev.noodler.ui.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;

/** Some nodes and wires, to be found by id or by place. */
final class Board {
  static final Board EMPTY = new Board(Map.of(), List.of());

  private final Map<String, NodeBox> boxes;
  private final Map<String, List<Link>> linksByNode = new HashMap<>();
  private final AreaIndex<NodeBox> boxIndex;
  private final AreaIndex<Link> linkIndex;

  Board(Map<String, NodeBox> boxes, List<Link> links) {
    this.boxes = boxes;
    boxIndex = new AreaIndex<>(boxes.values(), NodeBox::bounds);
    linkIndex = new AreaIndex<>(links, link -> link.curve().bounds());
    for (Link link : links) {
      String from = link.from().id().node();
      String to = link.to().id().node();
      linksByNode.computeIfAbsent(to, id -> new ArrayList<>()).add(link);
      if (!from.equals(to)) {
        linksByNode.computeIfAbsent(from, id -> new ArrayList<>()).add(link);
      }
    }
  }

  Map<String, NodeBox> boxes() {
    return boxes;
  }

  @Nullable NodeBox box(String id) {
    return boxes.get(id);
  }

  /** Whether the node at either end of a wire is here. */
  boolean holdsAnEndOf(Link link) {
    return boxes.containsKey(link.from().id().node()) || boxes.containsKey(link.to().id().node());
  }

  List<Link> linksOf(String id) {
    return linksByNode.getOrDefault(id, List.of());
  }

  void visitBoxes(Rectangle2D area, Consumer<NodeBox> visitor) {
    boxIndex.visit(area, visitor);
  }

  void visitLinks(Rectangle2D area, Consumer<Link> visitor) {
    linkIndex.visit(area, visitor);
  }
}
