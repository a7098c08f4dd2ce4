package dev.noodler.review.advice;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.model.Wire;
import dev.noodler.preview.bake.Bake;
import dev.noodler.preview.bake.Baker;
import dev.noodler.preview.bake.Bitmap;
import dev.noodler.preview.image.LinearImage;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The smallest image that stands in for a function of the UV. It has 16 bits and is linear, since
 * noise is data, and is often cut at a threshold that would show the steps of 8.
 *
 * @param ranges for each channel, the values that the file's 0 and 1 stand for
 */
record BakedImage(LinearImage texels, List<Range> ranges) {
  static final int LARGEST = 2048;

  /**
   * The root mean square error that is allowed, as a share of a channel's range: a step of 8 bits.
   */
  static final double TOLERANCE = 1.0 / 255;

  private static final int SMALLEST = 64;

  /** A prime, so that the points compared fall on all parts of a texel. */
  private static final int REFERENCE = 251;

  /** An error that shows as a blurred edge, and the share of points that may have it. */
  private static final double GROSS = 0.1;

  private static final double GROSS_SHARE = 2e-4;

  private static final Range UNIT = new Range(0, 1);

  static Result<BakedImage> draw(Baker baker, UvFunction function, boolean tiles) {
    return draw(baker, REFERENCE)
        .flatMap(
            reference -> {
              for (int side = SMALLEST; side <= LARGEST; side *= 2) {
                Result<LinearImage> drawn = draw(baker, side);
                if (!drawn.isOk()) {
                  return Result.failure(drawn.diagnostics());
                }
                LinearImage texels = drawn.orElseThrow();
                List<Range> ranges =
                    IntStream.range(0, function.channels())
                        .mapToObj(k -> range(texels, k))
                        .toList();
                if (ranges.stream()
                    .anyMatch(range -> !Double.isFinite(range.max() - range.min()))) {
                  return refuse(function, "in places it is a NaN or infinite. Mend that first.");
                }
                if (new BakedImage(texels, ranges).matches(reference, tiles)) {
                  return Result.of(new BakedImage(texels, stored(ranges)));
                }
              }
              return refuse(
                  function,
                  "an image of "
                      + LARGEST
                      + " by "
                      + LARGEST
                      + " would blur its edges or its finest detail. Lower its scale, or keep it as it is.");
            });
  }

  /** The ranges to store values of these ranges in; 0..1 needs no arithmetic to read. */
  static List<Range> stored(List<Range> found) {
    return found.stream()
        .map(range -> range.min() >= 0 && range.max() <= 1 ? UNIT : range)
        .toList();
  }

  static boolean needsScaling(List<Range> ranges) {
    return !ranges.stream().allMatch(UNIT::equals);
  }

  byte[] png() {
    int side = texels.width();
    Bitmap.Source source =
        (x, y, k) -> {
          Range range = k < ranges.size() ? ranges.get(k) : UNIT;
          double above = texels.get(x, side - 1 - y, k) - range.min();
          // A channel that never changes divides 0 by 0, which rounds to 0.
          return (int) Math.round(NewImages.MOST_16_BIT * above / (range.max() - range.min()));
        };
    return new Bitmap(side, side, ranges.size() == 2 ? 3 : ranges.size(), 16, source).png();
  }

  /** One sample at the middle of each texel, which is where filtering takes it to be. */
  private static Result<LinearImage> draw(Baker baker, int side) {
    Bake bake =
        new Bake(
            new Wire(UvFunction.VALUE, "", ""),
            Path.of("unwritten.png"),
            new Bake.Size(side, side),
            1,
            0,
            Map.of(),
            new Bake.Encoding(
                Sampling.ColorSpace.LINEAR, false, 16, Bake.Encoding.DEFAULT_QUALITY));
    return baker.texels(bake, new Baker.Region(0, 0, side, side));
  }

  private static Range range(LinearImage image, int channel) {
    DoubleSummaryStatistics all =
        IntStream.range(0, image.width() * image.height())
            .mapToDouble(i -> image.get(i % image.width(), i / image.width(), channel))
            .summaryStatistics();
    return new Range(all.getMin(), all.getMax());
  }

  private boolean matches(LinearImage reference, boolean tiles) {
    int points = REFERENCE * REFERENCE;
    for (int k = 0; k < ranges.size(); k++) {
      double range = ranges.get(k).max() - ranges.get(k).min();
      double squares = 0;
      int gross = 0;
      for (int y = 0; y < REFERENCE; y++) {
        for (int x = 0; x < REFERENCE; x++) {
          double read = filtered((x + 0.5) / REFERENCE, (y + 0.5) / REFERENCE, k, tiles);
          double error = Math.abs(read - reference.get(x, y, k));
          squares += error * error;
          gross += error > GROSS * range ? 1 : 0;
        }
      }
      if (gross > GROSS_SHARE * points || !(Math.sqrt(squares / points) <= TOLERANCE * range)) {
        return false;
      }
    }
    return true;
  }

  private double filtered(double u, double v, int channel, boolean tiles) {
    double x = u * texels.width() - 0.5;
    double y = v * texels.height() - 0.5;
    double sum = 0;
    for (int row = (int) Math.floor(y); row < y + 1; row++) {
      for (int column = (int) Math.floor(x); column < x + 1; column++) {
        double weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
        sum += weight * texels.get(wrapped(column, tiles), wrapped(row, tiles), channel);
      }
    }
    return sum;
  }

  private int wrapped(int index, boolean tiles) {
    int side = texels.width();
    return tiles ? Math.floorMod(index, side) : Math.max(0, Math.min(side - 1, index));
  }

  private static Result<BakedImage> refuse(UvFunction function, String why) {
    return Result.failure(
        Diagnostic.error(Place.node(function.node().id()), "cannot be baked: " + why));
  }
}
