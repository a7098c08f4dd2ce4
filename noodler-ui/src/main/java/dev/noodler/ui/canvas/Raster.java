package dev.noodler.ui.canvas;

import dev.noodler.ui.probe.Swatch;
import javafx.geometry.Point2D;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;

/**
 * A square of pixels that takes smooth blocks and hairlines. JavaFX spends microseconds on setting
 * up each shape, which for thousands of shapes a few pixels large is nearly all of the time.
 */
final class Raster {
  private final int side;

  /** Premultiplied ARGB, clear at first. */
  private final int[] pixels;

  Raster(int side) {
    this.side = side;
    pixels = new int[side * side];
  }

  /** Fills a rectangle. A pixel on its edge takes the share of the colour that is covered. */
  void block(double x, double y, double width, double height, Color color) {
    int opaque = opaque(color);
    int right = (int) Math.min(side, Math.ceil(x + width));
    int bottom = (int) Math.min(side, Math.ceil(y + height));
    for (int row = (int) Math.max(0, y); row < bottom; row++) {
      double down = Math.min(row + 1, y + height) - Math.max(row, y);
      for (int column = (int) Math.max(0, x); column < right; column++) {
        double across = Math.min(column + 1, x + width) - Math.max(column, x);
        blend(column, row, opaque, down * across);
      }
    }
  }

  /** Draws a line one pixel wide, as in Wu's "An efficient antialiasing technique" (1991). */
  void line(Point2D from, Point2D to, Color color, double strength) {
    int opaque = opaque(color);
    boolean steep = Math.abs(to.getY() - from.getY()) > Math.abs(to.getX() - from.getX());
    double start = steep ? from.getY() : from.getX();
    double end = steep ? to.getY() : to.getX();
    double aside = steep ? from.getX() : from.getY();
    double slope = ((steep ? to.getX() : to.getY()) - aside) / (end - start);
    int last = (int) Math.min(side, Math.rint(Math.max(start, end)));
    for (int along = (int) Math.max(0, Math.rint(Math.min(start, end))); along < last; along++) {
      double middle = aside + (along + 0.5 - start) * slope - 0.5;
      int near = (int) Math.floor(middle);
      for (int across = Math.max(0, near); across <= Math.min(side - 1, near + 1L); across++) {
        double share = strength * (1 - Math.abs(middle - across));
        blend(steep ? across : along, steep ? along : across, opaque, share);
      }
    }
  }

  Image image() {
    return Swatch.image(side, side, pixels);
  }

  private void blend(int column, int row, int opaque, double share) {
    int weight = (int) (256 * share);
    int under = pixels[row * side + column];
    // Two channels at a time, each with eight bits of room above it.
    int redBlue = ((opaque & 0xff00ff) * weight + (under & 0xff00ff) * (256 - weight)) >>> 8;
    int alphaGreen =
        ((opaque >>> 8) & 0xff00ff) * weight + ((under >>> 8) & 0xff00ff) * (256 - weight);
    pixels[row * side + column] = (redBlue & 0xff00ff) | (alphaGreen & 0xff00ff00);
  }

  private static int opaque(Color color) {
    return 0xff000000
        | ((int) (255 * color.getRed() + 0.5) << 16)
        | ((int) (255 * color.getGreen() + 0.5) << 8)
        | (int) (255 * color.getBlue() + 0.5);
  }
}
