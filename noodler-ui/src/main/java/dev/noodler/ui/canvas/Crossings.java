package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.Areas;
import dev.noodler.ui.diagram.Curve;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.Link;
import dev.noodler.ui.diagram.View;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Finds the wires that a stroke cuts, and the one that a node lies on. */
final class Crossings {
  /** How many straight pieces stand for a wire. */
  private static final int PIECES = 32;

  private Crossings() {}

  /** The wires that a straight line crosses. Points are in canvas units. */
  static List<Link> cutBy(Diagram diagram, Point2D from, Point2D to) {
    Rectangle2D around = Areas.grown(View.INITIAL.area(from, to), 1);
    return diagram.linksIn(around).stream()
        .filter(
            link -> {
              List<Point2D> points = points(link.curve());
              return IntStream.range(0, PIECES)
                  .anyMatch(i -> cross(from, to, points.get(i), points.get(i + 1)));
            })
        .toList();
  }

  /** Of the wires that pass through an area, the one that comes nearest to a point. */
  static Optional<Link> through(Diagram diagram, Rectangle2D area, Point2D point) {
    return diagram.linksIn(area).stream()
        .min(Comparator.comparingDouble(link -> link.curve().distanceTo(point)));
  }

  private static List<Point2D> points(Curve curve) {
    return IntStream.rangeClosed(0, PIECES).mapToObj(i -> curve.at((double) i / PIECES)).toList();
  }

  private static boolean cross(Point2D a, Point2D b, Point2D c, Point2D d) {
    return isLeft(a, b, c) != isLeft(a, b, d) && isLeft(c, d, a) != isLeft(c, d, b);
  }

  private static boolean isLeft(Point2D from, Point2D to, Point2D point) {
    return to.subtract(from).crossProduct(point.subtract(from)).getZ() > 0;
  }
}
