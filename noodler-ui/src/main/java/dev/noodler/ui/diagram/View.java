package dev.noodler.ui.diagram;

import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * The pan and zoom of a canvas.
 *
 * @param origin the pixel where the canvas's (0, 0) is
 * @param zoom pixels for each canvas unit
 */
public record View(Point2D origin, double zoom) {
  public static final View INITIAL = new View(Point2D.ZERO, 1);

  private static final double LEAST_ZOOM = 0.02;
  private static final double MOST_ZOOM = 2.5;

  /** Pixels left free around what is framed. */
  private static final double MARGIN = 24;

  /** The view that centres an area in a pane, no larger than life. */
  public static View framing(Rectangle2D area, double width, double height) {
    double fit =
        Math.min((width - 2 * MARGIN) / area.getWidth(), (height - 2 * MARGIN) / area.getHeight());
    return centring(area, width, height, Math.max(LEAST_ZOOM, Math.min(1, fit)));
  }

  /** The view that centres an area in a pane at a given zoom. */
  public static View centring(Rectangle2D area, double width, double height, double zoom) {
    Point2D centre = Areas.centre(area);
    return new View(new Point2D(width / 2, height / 2).subtract(centre.multiply(zoom)), zoom);
  }

  public Point2D toCanvas(Point2D pixel) {
    return pixel.subtract(origin).multiply(1 / zoom);
  }

  public Point2D toPixel(Point2D point) {
    return point.multiply(zoom).add(origin);
  }

  /** The canvas area between two corners given in pixels. */
  public Rectangle2D area(Point2D corner, Point2D opposite) {
    Point2D a = toCanvas(corner);
    Point2D b = toCanvas(opposite);
    return new Rectangle2D(
        Math.min(a.getX(), b.getX()),
        Math.min(a.getY(), b.getY()),
        Math.abs(a.getX() - b.getX()),
        Math.abs(a.getY() - b.getY()));
  }

  public View panned(Point2D pixels) {
    return new View(origin.add(pixels), zoom);
  }

  /** Zooms so that what is under a pixel stays there. */
  public View zoomed(double factor, Point2D pixel) {
    double next = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    return new View(pixel.subtract(toCanvas(pixel).multiply(next)), next);
  }
}
