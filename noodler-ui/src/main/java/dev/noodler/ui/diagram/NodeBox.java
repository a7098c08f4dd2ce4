package dev.noodler.ui.diagram;

import dev.noodler.graph.model.Position;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** A node in its place. */
public record NodeBox(String id, Face face, Position at) {
  /** From a card's top left corner. */
  public static final Rectangle2D BADGE = new Rectangle2D(Face.WIDTH - 60, -14, 55, 14);

  public Rectangle2D bounds() {
    return new Rectangle2D(at.x(), at.y(), face.width(), face.height());
  }

  public Point2D centreOf(Pin pin) {
    return new Point2D(
        at.x() + (pin.id().isInput() ? 0.0 : face.width()), at.y() + (double) pin.y());
  }

  /** Where a part of its face is on the canvas. */
  public Rectangle2D place(Rectangle2D part) {
    return new Rectangle2D(
        at.x() + part.getMinX(), at.y() + part.getMinY(), part.getWidth(), part.getHeight());
  }

  /** Whether a point on the node is in the row that folds its pins. */
  public boolean foldsAt(Point2D point) {
    Face.Fold fold = face.fold();
    return fold != null && Math.abs(point.getY() - at.y() - fold.y()) <= Face.ROW / 2.0;
  }

  public Optional<Cell> cellAt(Point2D point) {
    return face.cells().stream()
        .filter(cell -> Areas.grown(place(cell.area()), 1).contains(point))
        .findFirst();
  }

  public Optional<Rectangle2D> thumbnail() {
    return Optional.ofNullable(face.thumbnail()).map(thumbnail -> place(thumbnail.area()));
  }

  /** The tab on its top edge that names its stage. */
  public Optional<Rectangle2D> badge() {
    return face.shape() == Face.Shape.CARD ? Optional.of(place(BADGE)) : Optional.empty();
  }

  /** Whether any of it is in an area. */
  public boolean touches(Rectangle2D area) {
    return area.intersects(at.x(), at.y(), face.width(), face.height());
  }
}
