package dev.noodler.ui.diagram;

import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** The cubic Bézier of a wire, which leaves an output and enters an input heading right. */
public record Curve(Point2D start, Point2D end) {
  /** Halvings after which a piece of even the longest wire is as good as straight. */
  private static final int HALVINGS = 12;

  private static final int CHORDS = 48;

  /**
   * How far each control point lies from its end. A wire that runs backwards needs room to turn.
   */
  public double reach() {
    double run = end.getX() - start.getX();
    double rise = Math.abs(end.getY() - start.getY());
    return Math.max(run / 2, Math.min(120, 12 + rise / 6 + Math.max(0, -run) / 2));
  }

  /** The point that is {@code t} of the way along, from 0 to 1. */
  public Point2D at(double t) {
    double eased = t * t * (3 - 2 * t);
    double swing = 3 * t * (1 - t) * (1 - 2 * t) * reach();
    return new Point2D(
        start.getX() + (end.getX() - start.getX()) * eased + swing,
        start.getY() + (end.getY() - start.getY()) * eased);
  }

  /** A rectangle that it stays in. */
  public Rectangle2D bounds() {
    double reach = reach();
    double left = Math.min(start.getX(), end.getX() - reach);
    return new Rectangle2D(
        left,
        Math.min(start.getY(), end.getY()),
        Math.max(start.getX() + reach, end.getX()) - left,
        Math.abs(end.getY() - start.getY()));
  }

  /** Whether it passes through an area. */
  public boolean touches(Rectangle2D area) {
    double reach = reach();
    return new Span(start.getX(), start.getX() + reach, end.getX() - reach, end.getX())
        .meets(new Span(start.getY(), start.getY(), end.getY(), end.getY()), area, HALVINGS);
  }

  public double distanceTo(Point2D point) {
    double least = Double.POSITIVE_INFINITY;
    Point2D from = start;
    for (int i = 1; i <= CHORDS; i++) {
      Point2D to = at((double) i / CHORDS);
      Point2D chord = to.subtract(from);
      double along = point.subtract(from).dotProduct(chord) / (chord.dotProduct(chord) + 1e-9);
      Point2D nearest = from.add(chord.multiply(Math.max(0, Math.min(1, along))));
      least = Math.min(least, nearest.distance(point));
      from = to;
    }
    return least;
  }

  /** One coordinate of the four control points of a piece, which lies between their extremes. */
  private record Span(double a, double b, double c, double d) {
    boolean meets(Span ys, Rectangle2D area, int halvings) {
      if (misses(area.getMinX(), area.getMaxX()) || ys.misses(area.getMinY(), area.getMaxY())) {
        return false;
      }
      return halvings == 0
          || area.contains(a, ys.a)
          || firstHalf().meets(ys.firstHalf(), area, halvings - 1)
          || reversed().firstHalf().meets(ys.reversed().firstHalf(), area, halvings - 1);
    }

    private boolean misses(double min, double max) {
      return (a < min && b < min && c < min && d < min)
          || (a > max && b > max && c > max && d > max);
    }

    private Span firstHalf() {
      return new Span(a, (a + b) / 2, (a + 2 * b + c) / 4, (a + 3 * b + 3 * c + d) / 8);
    }

    private Span reversed() {
      return new Span(d, c, b, a);
    }
  }
}
