package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.Curve;
import dev.noodler.ui.diagram.Link;
import dev.noodler.ui.diagram.Pin;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineCap;

/** Draws a wire as its type's {@link Glyph}, and what happens to its value on the way. */
record WirePainter(Pen pen) {
  private static final double TICK = 4.5;
  private static final double TICK_GAP = 4;

  /** Dashes are worked out along the whole of a wire, however little of it is in sight. */
  private static final double LONGEST_DASHED = 20_000;

  private static final double LABEL_GAP = 7;
  private static final double WIDEST_SWIZZLE = 40;

  void paint(Look.OfWire wire) {
    Curve curve = wire.link().curve();
    Glyph glyph = Glyph.of(wire.link().from().type());
    boolean full = pen.detail() == Detail.FULL;
    GraphicsContext graphics = pen.graphics();
    graphics.save();
    graphics.setGlobalAlpha(wire.selected() || wire.wrong() ? 1 : 0.75);
    graphics.setLineCap(StrokeLineCap.BUTT);
    if (full && curve.start().distance(curve.end()) < LONGEST_DASHED) {
      graphics.setLineDashes(glyph.dashes());
    }
    double thickness = Math.max(glyph.thickness(), 0.8 / pen.zoom());
    pen.stroke(curve, wire.role(), thickness + (wire.selected() ? 0.8 : 0));
    graphics.restore();
    if (full && glyph.segments() > 1) {
      paintTicks(curve, glyph.segments(), wire.role());
    }
  }

  /**
   * Shows a wire faintly through the nodes that it runs behind, whose pins it could seem to end at.
   */
  void paintGhost(Look.OfWire wire) {
    pen.graphics().setGlobalAlpha(0.3);
    pen.stroke(wire.link().curve(), wire.role(), 1.5);
    pen.graphics().setGlobalAlpha(1);
  }

  /** Beside the input, where a tidy layout leaves room; a wire's middle may be behind a node. */
  void paintLabels(Look.OfWire wire) {
    Link link = wire.link();
    if (pen.detail() != Detail.FULL) {
      return;
    }
    double right = link.curve().end().getX() - LABEL_GAP;
    double y = link.curve().end().getY();
    Pin.Conversion conversion = link.to().conversion();
    if (conversion != null) {
      right = paintConversion(conversion, right, y) - 2;
    }
    if (!link.swizzle().isEmpty()) {
      String text = "." + link.swizzle();
      double width = Math.min(WIDEST_SWIZZLE, Pen.CODE.width(text) + 8);
      Rectangle2D pill = new Rectangle2D(right - width, y - 7.5, width, 15);
      pen.fill(Role.WELL, pill, 10);
      pen.outline(wire.role(), 1, pill, 10);
      pen.centre(Pen.CODE, text, pill, wire.role());
    }
  }

  /** Draws against {@code right}, and gives its left edge. */
  private double paintConversion(Pin.Conversion conversion, double right, double y) {
    String from = conversion.from().toString();
    String to = "→" + conversion.to();
    double width = Math.min(50, Math.max(Pen.TINY.width(from), Pen.TINY.width(to)) + 5);
    double left = right - width;
    pen.fill(Role.CONVERSION, left, y - 10, width, 20, 8);
    pen.centre(Pen.TINY, from, new Rectangle2D(left, y - 9.5, width, 10), Role.BACKGROUND);
    pen.centre(Pen.TINY, to, new Rectangle2D(left, y - 0.5, width, 10), Role.BACKGROUND);
    return left;
  }

  /** One stroke across the wire for each component, as on the bus of a circuit diagram. */
  private void paintTicks(Curve curve, int count, Role role) {
    Point2D middle = curve.at(0.5);
    Point2D along = curve.at(0.51).subtract(curve.at(0.49)).normalize();
    Point2D across = new Point2D(-along.getY(), along.getX()).multiply(TICK);
    pen.use(role, 1.3);
    for (int i = 0; i < count; i++) {
      Point2D centre = middle.add(along.multiply((i - (count - 1) / 2.0) * TICK_GAP));
      Point2D from = centre.add(across);
      Point2D to = centre.subtract(across);
      pen.graphics().strokeLine(from.getX(), from.getY(), to.getX(), to.getY());
    }
  }
}
