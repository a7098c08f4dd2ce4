package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.Curve;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;

/**
 * Draws plain shapes and text in the colours of roles. Lengths are canvas units.
 *
 * @param zoom pixels for each canvas unit
 */
record Pen(GraphicsContext graphics, Palette palette, double zoom) {
  static final Lettering HEADING = new Lettering(Font.font(null, FontWeight.BOLD, 11.5));
  static final Lettering DISTANT = new Lettering(Font.font(19));
  static final Lettering BODY = new Lettering(Font.font(11));
  static final Lettering SMALL = new Lettering(Font.font(10));
  static final Lettering TINY = new Lettering(Font.font(9));
  static final Lettering CODE = new Lettering(Font.font("Monospaced", 10));

  Detail detail() {
    return Detail.at(zoom);
  }

  /** Fills a rectangle whose corners have a diameter. */
  void fill(Role role, Rectangle2D area, double corner) {
    fill(role, area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight(), corner);
  }

  void fill(Role role, double x, double y, double width, double height, double corner) {
    graphics.setFill(palette.get(role));
    // Software rendering fills a plain rectangle far faster than curves.
    if (corner * zoom < 4) {
      graphics.fillRect(x, y, width, height);
    } else {
      graphics.fillRoundRect(x, y, width, height, corner, corner);
    }
  }

  void outline(Role role, double thickness, Rectangle2D area, double corner) {
    use(role, thickness);
    graphics.strokeRoundRect(
        area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight(), corner, corner);
  }

  void stroke(Curve curve, Role role, double thickness) {
    Point2D start = curve.start();
    Point2D end = curve.end();
    double reach = curve.reach();
    use(role, thickness);
    graphics.beginPath();
    graphics.moveTo(start.getX(), start.getY());
    graphics.bezierCurveTo(
        start.getX() + reach, start.getY(), end.getX() - reach, end.getY(), end.getX(), end.getY());
    graphics.stroke();
  }

  /** Chooses the line for the strokes that follow. */
  void use(Role role, double thickness) {
    graphics.setStroke(palette.get(role));
    graphics.setLineWidth(thickness);
  }

  /** Writes from a left edge, centred on {@code y}. */
  void write(Lettering lettering, String text, double x, double y, Role role) {
    lettering.draw(graphics, text, x, y, palette.get(role));
  }

  /** Writes like {@link #write} in some room: a little narrower if it must, and then cut short. */
  void squeeze(Lettering lettering, String text, double x, double y, double room, Role role) {
    lettering.squeeze(graphics, lettering.fit(text, 1.2 * room), x, y, room, palette.get(role));
  }

  /** Writes in the middle of an area: a little narrower if it must, and then cut short. */
  void centre(Lettering lettering, String text, Rectangle2D area, Role role) {
    double room = area.getWidth() - 3;
    String fitted = lettering.fit(text, 1.4 * room);
    double width = Math.min(room, lettering.width(fitted));
    lettering.squeeze(
        graphics,
        fitted,
        area.getMinX() + (area.getWidth() - width) / 2,
        area.getMinY() + area.getHeight() / 2,
        room,
        palette.get(role));
  }

  /** Fills a triangle that points down, or up if its height is negative. */
  void arrow(Role role, double x, double y, double width, double height) {
    graphics.setFill(palette.get(role));
    graphics.fillPolygon(
        new double[] {x - width / 2, x + width / 2, x},
        new double[] {y - height / 2, y - height / 2, y + height / 2},
        3);
  }
}
