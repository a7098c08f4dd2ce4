package dev.noodler.ui.canvas;

import dev.noodler.graph.model.Range;
import dev.noodler.ui.diagram.Areas;
import dev.noodler.ui.diagram.Cell;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.Readout;
import dev.noodler.ui.field.LinearColor;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Paint;

/** Draws the values on a node, from its top left corner. */
record ValuePainter(Pen pen) {
  static final double CORNER = 6;

  private static final double HEIGHT = 15;
  private static final double ARROW = 10;

  void paint(Cell cell) {
    Rectangle2D area = cell.area();
    if (cell.value() instanceof Readout.Swatch swatch) {
      fill(LinearColor.of(swatch.color()).display(), area);
      pen.outline(Role.NODE_BORDER, 1, area, CORNER);
      return;
    }
    pen.fill(Role.WELL, area, CORNER);
    if (cell.value() instanceof Readout.Choice choice) {
      Rectangle2D words =
          new Rectangle2D(
              area.getMinX(), area.getMinY(), Math.max(0, area.getWidth() - ARROW), HEIGHT);
      pen.centre(Pen.SMALL, cell.text(), words, choice.set() ? Role.TITLE : Role.MUTED);
      pen.arrow(Role.MUTED, area.getMaxX() - 6, Areas.centre(area).getY(), 6, 4);
    } else if (cell.value() instanceof Readout.Numbers numbers) {
      double number = numbers.value().get(cell.component());
      Role role = numbers.set() ? Role.TITLE : Role.MUTED;
      if (numbers.isSwitch()) {
        paintSwitch(Areas.centre(area), number != 0, role);
      } else {
        paintShare(numbers, area);
        pen.centre(Pen.SMALL, cell.text(), area, role);
      }
    }
  }

  /** Draws what is under a node's title and has no cells. */
  void paintOwn(Readout readout) {
    double y = Face.HEADER + Face.PADDING + Face.ROW / 2.0;
    double room = Face.WIDTH - 2.0 * Face.INSET;
    if (readout instanceof Readout.Gradient gradient) {
      fill(
          LinearColor.gradient(gradient.colors()),
          new Rectangle2D(Face.INSET, y - HEIGHT / 2, room, HEIGHT));
    } else if (readout instanceof Readout.Plot plot) {
      paintPlot(plot.heights(), new Rectangle2D(Face.INSET, y - HEIGHT / 2, room, Face.PLOT - 5));
    } else if (readout instanceof Readout.Words words) {
      pen.write(Pen.SMALL, Pen.SMALL.fit(words.text(), room), Face.INSET, y, Role.MUTED);
    }
  }

  /** A bar under a lone number shows where in its range it is. */
  private void paintShare(Readout.Numbers numbers, Rectangle2D area) {
    Range range = numbers.range();
    if (range != null && range.min() < range.max() && numbers.value().size() == 1) {
      double share = (numbers.value().get(0) - range.min()) / (range.max() - range.min());
      double width = (area.getWidth() - 4) * Math.max(0, Math.min(1, share));
      pen.fill(Role.GAUGE, area.getMinX() + 2, area.getMaxY() - 2, width, 1.5, 0);
    }
  }

  private void paintSwitch(Point2D centre, boolean on, Role role) {
    double x = centre.getX();
    double y = centre.getY();
    pen.outline(Role.MUTED, 1, new Rectangle2D(x - 6, y - 6, 12, 12), 4);
    if (on) {
      pen.use(role, 1.6);
      pen.graphics()
          .strokePolyline(
              new double[] {x - 3, x - 1, x + 3}, new double[] {y + 0.3, y + 2.6, y - 2.6}, 3);
    }
  }

  private void paintPlot(List<Double> heights, Rectangle2D area) {
    pen.fill(Role.WELL, area, CORNER);
    Rectangle2D inner = Areas.grown(area, -4);
    int count = heights.size();
    pen.use(Role.TYPE_FLOAT, 1.5);
    pen.graphics()
        .strokePolyline(
            IntStream.range(0, count)
                .mapToDouble(i -> inner.getMinX() + inner.getWidth() * i / (count - 1))
                .toArray(),
            heights.stream().mapToDouble(up -> inner.getMaxY() - inner.getHeight() * up).toArray(),
            count);
  }

  private void fill(Paint paint, Rectangle2D area) {
    pen.graphics().setFill(paint);
    pen.graphics()
        .fillRoundRect(
            area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight(), CORNER, CORNER);
  }
}
