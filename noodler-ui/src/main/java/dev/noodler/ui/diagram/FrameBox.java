package dev.noodler.ui.diagram;

import dev.noodler.graph.model.Frame;
import java.util.Comparator;
import java.util.List;
import javafx.geometry.Rectangle2D;

/**
 * A comment frame in its place.
 *
 * @param category that of its weightiest node, whose colour it takes
 */
public record FrameBox(
    String id, FrameFace face, Rectangle2D bounds, List<String> nodes, String category) {
  static FrameBox around(String id, Frame frame, List<NodeBox> boxes, Rectangle2D content) {
    FrameFace face = FrameFace.around(frame, (int) content.getWidth(), (int) content.getHeight());
    Face weightiest =
        boxes.stream()
            .map(NodeBox::face)
            .max(Comparator.comparingLong(each -> each.pins().count()))
            .orElseThrow();
    return new FrameBox(
        id,
        face,
        new Rectangle2D(
            content.getMinX() - face.content().x(),
            content.getMinY() - face.content().y(),
            face.width(),
            face.height()),
        boxes.stream().map(NodeBox::id).toList(),
        weightiest.category());
  }

  /** The title and the text, by which it is picked up. */
  public Rectangle2D head() {
    return new Rectangle2D(bounds.getMinX(), bounds.getMinY(), face.width(), face.headHeight());
  }
}
