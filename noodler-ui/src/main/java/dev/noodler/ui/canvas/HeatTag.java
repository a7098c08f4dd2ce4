package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.Areas;
import java.util.ArrayList;
import java.util.Comparator;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.Face;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import java.util.List;
import dev.noodler.ui.diagram.NodeBox;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import java.util.stream.Stream;
import dev.noodler.ui.diagram.View;
/**
 * A node's figure on the heat map. It keeps its size on the screen, so it can be read at any zoom.
 *
 * @param area in pixels
 */
record HeatTag(Heat.Mark mark, Rectangle2D area) {
  private static final Lettering LETTERS = new Lettering(Font.font(null, FontWeight.BOLD, 11));
  private static final double HEIGHT = 15;
  private static final double PADDING = 4;

  /** More would be no help, and would slow a pan. */
  private static final int MOST = 80;

  /** Those in an area of the canvas. Where two would overlap, only the dearer is kept. */
  static List<HeatTag> in(Rectangle2D area, Heat heat, Diagram diagram, View view) {
    if (heat.marks().isEmpty()) {
      return List.of();
    }
    List<HeatTag> kept = new ArrayList<>();
    diagram.boxesIn(Areas.grown(area, HEIGHT / view.zoom())).stream()
        .flatMap(box -> Stream.ofNullable(heat.marks().get(box.id())).map(mark -> of(mark, box, view)))
        .sorted(Comparator.comparingDouble(tag -> -tag.mark().share()))
        .takeWhile(tag -> kept.size() < MOST)
        .forEachOrdered(
            tag -> {
              if (kept.stream().noneMatch(other -> other.area().intersects(tag.area()))) {
                kept.add(tag);
              }
            });
    return kept;
  }

  /** Draws in pixels. */
  void paint(Pen pen) {
    pen.fill(Role.BACKGROUND, Areas.grown(area, 1), 8);
    pen.fill(mark.role(), area, 6);
    pen.write(LETTERS, mark.figure(), area.getMinX() + PADDING, area.getMinY() + HEIGHT / 2, Heat.inkOn(mark.role()));
  }

  /** Near by it stands on the header, where a tall node has it in sight; from afar, on the body. */
  private static HeatTag of(Heat.Mark mark, NodeBox box, View view) {
    double width = LETTERS.width(mark.figure()) + 2 * PADDING;
    Rectangle2D node = box.bounds();
    Point2D corner =
        Detail.at(view.zoom()) == Detail.FULL
            ? view.toPixel(new Point2D(node.getMaxX(), node.getMinY() + Face.HEADER / 2.0)).subtract(width + inset(view), HEIGHT / 2)
            : view.toPixel(Areas.centre(node).add(0, Face.HEADER / 2.0)).subtract(width / 2, HEIGHT / 2);
    return new HeatTag(mark, new Rectangle2D(Math.rint(corner.getX()), Math.rint(corner.getY()), width, HEIGHT));
  }

  /** Clear of an output's pin on the header. */
  private static double inset(View view) {
    return (PinPainter.RADIUS + 3) * view.zoom();
  }
}
