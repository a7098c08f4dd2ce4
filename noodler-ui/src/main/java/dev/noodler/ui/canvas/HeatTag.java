package dev.noodler.ui.canvas;

import static java.util.Objects.requireNonNull;

import dev.noodler.ui.diagram.Areas;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.View;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;

/**
 * A node's figure on the heat map, from afar. It keeps its size on the screen.
 *
 * @param area in pixels
 */
record HeatTag(Heat.Mark mark, Rectangle2D area) {
  private static final Lettering LETTERS = new Lettering(Font.font(null, FontWeight.BOLD, 11));
  private static final double HEIGHT = 15;
  private static final double PADDING = 4;

  /** More would be no help, and would slow a pan. */
  private static final int MOST = 80;

  /** From this zoom on, the figure can be read in the node's header. */
  private static final double ZOOM = 0.75;

  static boolean showAt(double zoom) {
    return zoom < ZOOM;
  }

  /** Those in an area of the canvas. One that a dearer covers steps aside, or else is left out. */
  static List<HeatTag> in(Rectangle2D area, Heat heat, Diagram diagram, View view) {
    if (heat.marks().isEmpty() || !showAt(view.zoom())) {
      return List.of();
    }
    List<NodeBox> dearestFirst =
        diagram.boxesIn(Areas.grown(area, HEIGHT / view.zoom())).stream()
            .filter(box -> heat.marks().containsKey(box.id()))
            .sorted(
                Comparator.comparingDouble(box -> -requireNonNull(heat.markOf(box.id())).share()))
            .limit(MOST)
            .toList();
    List<HeatTag> kept = new ArrayList<>();
    for (NodeBox box : dearestFirst) {
      places(requireNonNull(heat.markOf(box.id())), box, view)
          .filter(tag -> kept.stream().noneMatch(other -> other.area().intersects(tag.area())))
          .findFirst()
          .ifPresent(kept::add);
    }
    return kept;
  }

  /** Draws in pixels. */
  void paint(Pen pen) {
    pen.fill(Role.BACKGROUND, Areas.grown(area, 1), 8);
    pen.fill(mark.role(), area, 6);
    pen.write(
        LETTERS, mark.figure(), area.getMinX() + PADDING, area.getMinY() + HEIGHT / 2, mark.ink());
  }

  /** Best first: the middle of the body, unless rows are drawn there, and then the two ends. */
  private static Stream<HeatTag> places(Heat.Mark mark, NodeBox box, View view) {
    double width = LETTERS.width(mark.figure()) + 2 * PADDING;
    Rectangle2D node = box.bounds();
    Point2D middle = Areas.centre(node).add(0, Face.HEADER / 2.0);
    return DoubleStream.of(middle.getY(), node.getMaxY(), node.getMinY())
        .skip(Detail.at(view.zoom()) == Detail.FULL ? 1 : 0)
        .mapToObj(y -> view.toPixel(new Point2D(middle.getX(), y)).subtract(width / 2, HEIGHT / 2))
        .map(
            at ->
                new HeatTag(
                    mark,
                    new Rectangle2D(Math.rint(at.getX()), Math.rint(at.getY()), width, HEIGHT)));
  }
}
