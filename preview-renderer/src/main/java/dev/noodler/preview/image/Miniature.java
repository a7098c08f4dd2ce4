package dev.noodler.preview.image;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Sampling;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;

/** Small square pictures of image files, for choosing among them. */
public final class Miniature {
  /** Samples along each side of a pixel, which keeps the cost apart from the file's size. */
  private static final int SAMPLES = 4;

  /** The linear grey that shows through where an image is clear. */
  private static final double BACKDROP = 0.05;

  private Miniature() {}

  /** The whole image, stretched to a square. What is brighter than white is clipped. */
  public static Result<Picture> of(Path file, int side) {
    return Texels.read(file, Texels.FirstRow.TOP, texels -> Result.of(shrink(texels, side)));
  }

  private static Picture shrink(Texels texels, int side) {
    IntToDoubleFunction linear = reader(texels);
    int[] argb = new int[side * side];
    long steps = (long) side * SAMPLES;
    for (int pixel = 0; pixel < argb.length; pixel++) {
      double[] sum = new double[3];
      for (int sample = 0; sample < SAMPLES * SAMPLES; sample++) {
        long x = ((long) (pixel % side) * SAMPLES + sample % SAMPLES) * texels.width() / steps;
        long y = ((long) (pixel / side) * SAMPLES + sample / SAMPLES) * texels.height() / steps;
        int first = (int) (4 * (y * texels.width() + x));
        double alpha = unit(linear.applyAsDouble(first + 3));
        for (int channel = 0; channel < 3; channel++) {
          sum[channel] +=
              unit(linear.applyAsDouble(first + channel)) * alpha + BACKDROP * (1 - alpha);
        }
      }
      argb[pixel] = 0xFF;
      for (double channel : sum) {
        argb[pixel] =
            (argb[pixel] << 8) | (int) Math.round(255 * Srgb.encode(channel / (SAMPLES * SAMPLES)));
      }
    }
    return new Picture(side, side, argb);
  }

  private static IntToDoubleFunction reader(Texels texels) {
    if (texels.depth() == Texels.Depth.FLOAT) {
      return texels::floatSample;
    }
    float[] color = texels.levels(Sampling.ColorSpace.SRGB);
    float[] alpha = texels.levels(Sampling.ColorSpace.LINEAR);
    return index -> (index % 4 == 3 ? alpha : color)[texels.sample(index)];
  }

  /** From 0 to 1, and 0 for a NaN. */
  private static double unit(double value) {
    return value > 0 ? Math.min(1, value) : 0;
  }
}
