package dev.noodler.ui.probe;

import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.image.Srgb;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Shows numbers as colours, with no tone curve: 0 is black and 1 is white. */
public final class Swatch {
  /** These two are pixels of pictures, and so no theme changes them. */
  public static final int NAN = 0xffff00ff;

  public static final int INFINITY = 0xff00ffff;

  private static final int STEPS = 4095;
  private static final int[] ENCODED =
      IntStream.rangeClosed(0, STEPS)
          .map(step -> (int) Math.round(255 * Srgb.encode(step / (double) STEPS)))
          .toArray();

  private Swatch() {}

  /**
   * The mesh of a linear image, as premultiplied ARGB with the top row first. The rest is clear.
   */
  public static int[] of(LinearImage image) {
    int width = image.width();
    int[] argb = new int[width * image.height()];
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < width; x++) {
        if (image.get(x, y, 3) > 0) {
          argb[(image.height() - 1 - y) * width + x] =
              faded(color(image, x, y), cover(image, x, y));
        }
      }
    }
    return argb;
  }

  /** An image of premultiplied ARGB pixels. */
  public static Image image(int width, int height, int[] argb) {
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), argb, 0, width);
    return image;
  }

  private static int color(LinearImage image, int x, int y) {
    int argb = 0xff;
    boolean infinite = false;
    for (int channel = 0; channel < 3; channel++) {
      float value = image.get(x, y, channel);
      if (Float.isNaN(value)) {
        return NAN;
      }
      infinite |= Float.isInfinite(value);
      argb = (argb << 8) | ENCODED[Math.round(STEPS * Math.max(0, Math.min(1, value)))];
    }
    return infinite ? INFINITY : argb;
  }

  /** From 0 to 9, how many pixels round about are on the mesh, which smooths its outline. */
  private static int cover(LinearImage image, int x, int y) {
    int count = 0;
    for (int near = 0; near < 9; near++) {
      int across = Math.max(0, Math.min(image.width() - 1, x + near % 3 - 1));
      int up = Math.max(0, Math.min(image.height() - 1, y + near / 3 - 1));
      count += image.get(across, up, 3) > 0 ? 1 : 0;
    }
    return count;
  }

  private static int faded(int argb, int cover) {
    int sixths = Math.max(1, cover - 3);
    int faded = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      faded |= (((argb >>> shift) & 0xff) * sixths / 6) << shift;
    }
    return faded;
  }
}
