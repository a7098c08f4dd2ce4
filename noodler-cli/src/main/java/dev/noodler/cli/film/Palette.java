package dev.noodler.cli.film;

import dev.noodler.preview.image.Picture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The colours for all the frames of a film, so that none flickers. The group of colours with the
 * largest error is halved at its mean until there are enough (after Heckbert, "Color Image
 * Quantization for Frame Buffer Display", 1982).
 */
final class Palette {
  /** How much an error in red, green and blue shows. */
  static final int[] WEIGHTS = {3, 4, 2};

  /** Colours that share their top 6 bits are counted together. */
  private static final int CELLS = 1 << 18;

  private record Shade(Vector3dc rgb, double weight) {}

  private record Group(List<Shade> shades, Vector3dc mean, int widest, double error) {
    static Group of(List<Shade> shades) {
      double total = shades.stream().mapToDouble(Shade::weight).sum();
      Vector3d mean = new Vector3d();
      shades.forEach(shade -> mean.fma(shade.weight() / total, shade.rgb()));
      Vector3d errors = new Vector3d();
      Vector3d gap = new Vector3d();
      shades.forEach(shade -> errors.fma(shade.weight(), shade.rgb().sub(mean, gap).mul(gap)));
      errors.mul(WEIGHTS[0], WEIGHTS[1], WEIGHTS[2]);
      double error = shades.size() < 2 ? 0 : errors.x + errors.y + errors.z;
      return new Group(shades, mean, errors.maxComponent(), error);
    }

    List<Group> halves() {
      Map<Boolean, List<Shade>> sides =
          shades.stream()
              .collect(Collectors.partitioningBy(it -> it.rgb().get(widest) < mean.get(widest)));
      return sides.values().stream().map(Group::of).toList();
    }

    int rgb() {
      return (int) (Math.round(mean.x()) << 16 | Math.round(mean.y()) << 8 | Math.round(mean.z()));
    }
  }

  private Palette() {}

  /** At most {@code size} colours, each as 0xRRGGBB. */
  static int[] of(List<Picture> frames, int size) {
    List<Group> groups = new ArrayList<>(List.of(Group.of(shades(frames))));
    while (groups.size() < size) {
      Group worst = Collections.max(groups, Comparator.comparingDouble(Group::error));
      if (worst.error() == 0) {
        break;
      }
      groups.removeIf(group -> group.mean().equals(worst.mean()));
      groups.addAll(worst.halves());
    }
    return groups.stream().mapToInt(Group::rgb).toArray();
  }

  static int channel(int rgb, int channel) {
    return (rgb >> (16 - 8 * channel)) & 0xFF;
  }

  private static List<Shade> shades(List<Picture> frames) {
    int[] counts = new int[CELLS];
    long[] sums = new long[3 * CELLS];
    for (Picture frame : frames) {
      for (int pixel : frame.argb()) {
        int cell = (pixel >> 6 & 0x3F000) | (pixel >> 4 & 0xFC0) | (pixel >> 2 & 0x3F);
        counts[cell]++;
        for (int c = 0; c < 3; c++) {
          sums[3 * cell + c] += channel(pixel, c);
        }
      }
    }
    List<Shade> shades = new ArrayList<>();
    for (int cell = 0; cell < CELLS; cell++) {
      double count = counts[cell];
      if (count > 0) {
        Vector3d rgb =
            new Vector3d(sums[3 * cell], sums[3 * cell + 1], sums[3 * cell + 2]).div(count);
        // By the plain count, a wide sky would take the colours that a few sparks need.
        shades.add(new Shade(rgb, Math.sqrt(count)));
      }
    }
    return shades;
  }
}
