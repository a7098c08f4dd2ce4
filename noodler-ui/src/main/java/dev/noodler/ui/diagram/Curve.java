package dev.noodler.ui.diagram;

import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** The cubic Bézier of a wire, which leaves an output and enters an input heading right. */
public record Curve(Point2D start, Point2D end) {
  /**
   * How far each control point lies from its end. A wire that runs backwards needs room to turn.
   */
  public double reach() {
    double run = end.getX() - start.getX();
    double rise = Math.abs(end.getY() - start.getY());
    return Math.max(run / 2, Math.min(120, 12 + rise / 6 + Math.max(0, -run) / 2));
  }

  /** Whether it may pass through an area. */
  public boolean touches(Rectangle2D area) {
    double reach = reach();
    return Math.max(start.getY(), end.getY()) >= area.getMinY()
        && Math.min(start.getY(), end.getY()) <= area.getMaxY()
        && Math.max(start.getX() + reach, end.getX()) >= area.getMinX()
        && Math.min(start.getX(), end.getX() - reach) <= area.getMaxX();
  }
}
