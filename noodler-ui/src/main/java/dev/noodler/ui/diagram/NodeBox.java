package dev.noodler.ui.diagram;

import dev.noodler.graph.model.Position;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** A node in its place. */
public record NodeBox(String id, Face face, Position at) {
  public Rectangle2D bounds() {
    return new Rectangle2D(at.x(), at.y(), Face.WIDTH, face.height());
  }

  public Point2D centreOf(Pin pin) {
    return new Point2D(at.x() + (pin.id().isInput() ? 0.0 : Face.WIDTH), at.y() + (double) pin.y());
  }

  /** Whether a point on the node is in the row that folds its pins. */
  public boolean foldsAt(Point2D point) {
    Face.Fold fold = face.fold();
    return fold != null && Math.abs(point.getY() - at.y() - fold.y()) <= Face.ROW / 2.0;
  }

  /** Whether any of it is in an area. It allocates nothing, being asked of each node each frame. */
  public boolean touches(Rectangle2D area) {
    return area.intersects(at.x(), at.y(), Face.WIDTH, face.height());
  }
}
