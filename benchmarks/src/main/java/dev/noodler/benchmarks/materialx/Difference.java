package dev.noodler.benchmarks.materialx;

import dev.noodler.preview.image.LinearImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How our pictures of an output differ from the reference's. Nothing is clamped. A pixel counts
 * only where the reference has numbers, which it has not off the mesh, or for something like the
 * root of a negative number.
 *
 * @param off how many pixels have a channel that is too far off
 * @param worst the largest difference, which is relative where the reference is beyond 1
 * @param ours the red channel's statistics, by which noise is judged
 */
record Difference(int pixels, int off, double worst, Spread ours, Spread reference) {
  static final double TOLERANCE = 2.0 / 255;

  /** Rounding puts a few pixels on the other side of a hard edge. */
  private static final double MOST_OFF = 0.002;

  /** A mean and a standard deviation. */
  record Spread(double mean, double deviation) {
    static Spread of(List<Double> values) {
      double mean = values.stream().mapToDouble(x -> x).average().orElse(0);
      return new Spread(
          mean,
          Math.sqrt(values.stream().mapToDouble(x -> (x - mean) * (x - mean)).average().orElse(0)));
    }
  }

  static Difference of(List<LinearImage> ours, List<LinearImage> reference) {
    List<Double> ourReds = new ArrayList<>();
    List<Double> theirReds = new ArrayList<>();
    int off = 0;
    double worst = 0;
    for (int view = 0; view < ours.size(); view++) {
      float[] a = ours.get(view).rgba();
      float[] b = reference.get(view).rgba();
      for (int at = 0; at < a.length; at += 4) {
        if (Float.isFinite(b[at] + b[at + 1] + b[at + 2] + b[at + 3])) {
          double gap = gap(a, b, at);
          off += gap <= TOLERANCE ? 0 : 1;
          worst = Math.max(worst, gap);
          ourReds.add((double) a[at]);
          theirReds.add((double) b[at]);
        }
      }
    }
    return new Difference(ourReds.size(), off, worst, Spread.of(ourReds), Spread.of(theirReds));
  }

  private static double gap(float[] ours, float[] reference, int pixel) {
    return IntStream.range(pixel, pixel + 4)
        .mapToDouble(i -> Math.abs(ours[i] - reference[i]) / Math.max(1, Math.abs(reference[i])))
        .max()
        .orElseThrow();
  }

  boolean agrees() {
    return off <= MOST_OFF * pixels;
  }
}
