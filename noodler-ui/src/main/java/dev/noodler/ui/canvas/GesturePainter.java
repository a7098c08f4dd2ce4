package dev.noodler.ui.canvas;

import dev.noodler.graph.edit.Fit;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.Pin;
import dev.noodler.ui.diagram.PinId;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;

/** Draws what a gesture in progress shows, over the graph and in canvas units. */
final class GesturePainter {
  private static final double HALO = 8;

  private final Pen pen;
  private final GraphicsContext graphics;
  private final Palette palette;
  private final CanvasState state;

  GesturePainter(Pen pen, CanvasState state) {
    this.pen = pen;
    this.state = state;
    graphics = pen.graphics();
    palette = pen.palette();
  }

  void paint(Rectangle2D sight) {
    double pixel = 1 / pen.zoom();
    graphics.save();
    state.looseWire.get().ifPresent(wire -> paintLooseWire(wire, sight, pixel));
    boolean cutting = !state.knife.get().isEmpty();
    for (PinId input : state.hotLinks.get()) {
      state
          .diagram
          .get()
          .linkInto(input)
          .ifPresent(
              link ->
                  pen.stroke(
                      link.curve(),
                      cutting ? Role.ERROR : Role.SELECTION,
                      Math.max(3.5, 2 * pixel)));
    }
    state.marquee.get().ifPresent(area -> paintMarquee(area, pixel));
    if (cutting) {
      paintKnife(pixel);
    }
    graphics.restore();
  }

  /** A pin that takes the wire gets a full ring, and one that needs a swizzle a broken one. */
  private void paintLooseWire(CanvasState.LooseWire wire, Rectangle2D sight, double pixel) {
    for (NodeBox box : state.diagram.get().boxesIn(sight)) {
      for (Pin pin : box.face().pins().toList()) {
        Fit fit = wire.fit().apply(pin);
        if (fit != Fit.NONE) {
          Point2D corner = box.centreOf(pin).subtract(HALO, HALO);
          Color color = palette.get(fit.connects() ? Role.ofType(wire.type()) : Role.MUTED);
          graphics.setFill(color);
          graphics.setGlobalAlpha(fit.connects() ? 0.35 : 0);
          graphics.fillOval(corner.getX(), corner.getY(), 2 * HALO, 2 * HALO);
          graphics.setGlobalAlpha(1);
          graphics.setStroke(color);
          graphics.setLineWidth(Math.max(1.2, pixel));
          graphics.setLineDashes(fit.connects() ? new double[] {} : new double[] {2, 4});
          graphics.strokeOval(corner.getX(), corner.getY(), 2 * HALO, 2 * HALO);
        }
      }
    }
    graphics.setLineDashes(new double[] {});
    pen.stroke(
        wire.curve(),
        wire.refused() ? Role.ERROR : Role.ofType(wire.type()),
        Math.max(2.4, 1.5 * pixel));
  }

  private void paintKnife(double pixel) {
    List<Point2D> points = state.knife.get();
    pen.use(Role.TEXT, 1.5 * pixel);
    graphics.setLineDashes(5 * pixel, 5 * pixel);
    graphics.strokePolyline(
        points.stream().mapToDouble(Point2D::getX).toArray(),
        points.stream().mapToDouble(Point2D::getY).toArray(),
        points.size());
  }

  private void paintMarquee(Rectangle2D area, double pixel) {
    graphics.setFill(palette.get(Role.MARQUEE));
    graphics.fillRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
    pen.use(Role.SELECTION, pixel);
    graphics.strokeRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
  }
}
