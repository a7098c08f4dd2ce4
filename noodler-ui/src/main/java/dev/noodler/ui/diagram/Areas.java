package dev.noodler.ui.diagram;

import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Arithmetic on rectangles. */
public final class Areas {
  private Areas() {}

  public static Rectangle2D union(Rectangle2D a, Rectangle2D b) {
    double x = Math.min(a.getMinX(), b.getMinX());
    double y = Math.min(a.getMinY(), b.getMinY());
    return new Rectangle2D(
        x, y, Math.max(a.getMaxX(), b.getMaxX()) - x, Math.max(a.getMaxY(), b.getMaxY()) - y);
  }

  /** An area with a margin on every side. */
  public static Rectangle2D grown(Rectangle2D area, double margin) {
    return new Rectangle2D(
        area.getMinX() - margin,
        area.getMinY() - margin,
        area.getWidth() + 2 * margin,
        area.getHeight() + 2 * margin);
  }

  public static Point2D centre(Rectangle2D area) {
    return new Point2D(area.getMinX() + area.getWidth() / 2, area.getMinY() + area.getHeight() / 2);
  }

  static Rectangle2D around(Point2D point, double reach) {
    return new Rectangle2D(point.getX() - reach, point.getY() - reach, 2 * reach, 2 * reach);
  }

  /** Whether they share a point. An edge counts, since a level wire has no height. */
  static boolean meet(Rectangle2D a, Rectangle2D b) {
    return a.getMaxX() >= b.getMinX()
        && a.getMinX() <= b.getMaxX()
        && a.getMaxY() >= b.getMinY()
        && a.getMinY() <= b.getMaxY();
  }
}
