package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.Pin;
import javafx.scene.canvas.GraphicsContext;

/** Draws a pin as its type's {@link Glyph}. It is hollow until it is wired. */
record PinPainter(Pen pen) {
  static final double RADIUS = 5.5;

  void paint(Pin pin, double x, double y, double radius, Role role) {
    if (pen.detail() != Detail.FULL) {
      pen.fill(role, x - radius, y - radius, 2 * radius, 2 * radius, 0);
      return;
    }
    Glyph glyph = Glyph.of(pin.type());
    // A dark rim parts the pin from its wire and from a header of a like colour.
    fill(glyph.form(), x, y, radius + 1, Role.WELL);
    fill(glyph.form(), x, y, radius, role);
    if (!pin.wired()) {
      fill(glyph.form(), x, y, radius - 2, Role.WELL);
    }
    pen.use(Role.WELL, 1.4);
    for (int i = 0; glyph.segments() > 1 && i < glyph.segments(); i++) {
      double angle = 2 * Math.PI * i / glyph.segments();
      pen.graphics().strokeLine(x, y, x + radius * Math.sin(angle), y - radius * Math.cos(angle));
    }
  }

  /** Draws a ring round a pin, to call attention to it. */
  void ring(double x, double y, Role role) {
    double radius = RADIUS + 3;
    pen.use(role, Math.max(1.8, 1 / pen.zoom()));
    pen.graphics().strokeOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  private void fill(Glyph.Form form, double x, double y, double radius, Role role) {
    GraphicsContext graphics = pen.graphics();
    graphics.setFill(pen.palette().get(role));
    // The pointed forms reach further, so that all seem the same size.
    double far = 1.2 * radius;
    double near = 0.88 * radius;
    switch (form) {
      case CIRCLE -> graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
      case SQUARE -> graphics.fillRect(x - near, y - near, 2 * near, 2 * near);
      case DIAMOND ->
          graphics.fillPolygon(
              new double[] {x, x + far, x, x - far}, new double[] {y - far, y, y + far, y}, 4);
      case TRIANGLE ->
          graphics.fillPolygon(
              new double[] {x - near, x + far, x - near}, new double[] {y - far, y, y + far}, 3);
    }
  }
}
