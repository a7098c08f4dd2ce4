package dev.noodler.cli.film;

import dev.noodler.preview.image.Picture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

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

  private record Shade(double[] rgb, double weight) {}

  private record Group(List<Shade> shades, double[] mean, int widest, double error) {
    static Group of(List<Shade> shades) {
      double total = shades.stream().mapToDouble(Shade::weight).sum();
      double[] mean = new double[3];
      double[] errors = new double[3];
      int widest = 0;
      for (int c = 0; c < 3; c++) {
        for (Shade shade : shades) {
          mean[c] += shade.rgb()[c] * shade.weight() / total;
        }
        for (Shade shade : shades) {
          double gap = shade.rgb()[c] - mean[c];
          errors[c] += WEIGHTS[c] * shade.weight() * gap * gap;
        }
        widest = errors[c] > errors[widest] ? c : widest;
      }
      return new Group(
          shades, mean, widest, shades.size() < 2 ? 0 : errors[0] + errors[1] + errors[2]);
    }

    List<Group> halves() {
      Map<Boolean, List<Shade>> sides =
          shades.stream().collect(Collectors.partitioningBy(it -> it.rgb()[widest] < mean[widest]));
      return sides.values().stream().map(Group::of).toList();
    }

    int rgb() {
      return (int) (Math.round(mean[0]) << 16 | Math.round(mean[1]) << 8 | Math.round(mean[2]));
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
      groups.removeIf(group -> group.mean() == worst.mean());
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
        double[] rgb = {
          sums[3 * cell] / count, sums[3 * cell + 1] / count, sums[3 * cell + 2] / count
        };
        // By the plain count, a wide sky would take the colours that a few sparks need.
        shades.add(new Shade(rgb, Math.sqrt(count)));
      }
    }
    return shades;
  }
}
