package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.View;
import java.util.Comparator;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * A pane's window on the canvas, in pixels.
 *
 * @param corner what lies over its bottom right corner
 */
record Sight(double width, double height, Rectangle2D corner) {
  /** Leaves room for the name and the badge over a node. */
  private static final double MARGIN = 20;

  /** The view after the least pan that shows an area, or its top left if it is too large. */
  View showing(Rectangle2D area, View view) {
    Point2D min = view.toPixel(new Point2D(area.getMinX(), area.getMinY()));
    Point2D max = view.toPixel(new Point2D(area.getMaxX(), area.getMaxY()));
    double across = shift(min.getX(), max.getX(), width);
    double down = shift(min.getY(), max.getY(), height);
    Point2D pan = new Point2D(across, down);
    if (!corner.contains(max.add(pan))) {
      return view.panned(pan);
    }
    return view.panned(
        Stream.of(
                new Point2D(shift(min.getX(), max.getX(), corner.getMinX()), down),
                new Point2D(across, shift(min.getY(), max.getY(), corner.getMinY())))
            .filter(other -> !corner.contains(max.add(other)))
            .min(Comparator.comparingDouble(Point2D::magnitude))
            .orElse(pan));
  }

  private static double shift(double start, double end, double room) {
    return Math.max(MARGIN - start, Math.min(0, room - MARGIN - end));
  }
}
