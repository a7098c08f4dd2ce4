package dev.noodler.cli.film;

import java.util.Arrays;

/**
 * Shows a colour as a fixed pattern of the two palette colours that it lies between. Error
 * diffusion would carry a moving spark's error across the picture, so still parts would shimmer and
 * be stored again in every frame.
 */
final class Dither {
  private static final int CACHE_BITS = 18;
  private static final int LEVELS = 64;

  private final int[] palette;

  /** Colours that were seen lately, and for each its two indices and the second one's share. */
  private final int[] seen = new int[1 << CACHE_BITS];

  private final int[] mixes = new int[1 << CACHE_BITS];

  Dither(int[] palette) {
    this.palette = palette;
    Arrays.fill(seen, -1);
  }

  /** The palette's index for a pixel. */
  int index(int argb, int x, int y) {
    int rgb = argb & 0xFFFFFF;
    int slot = (rgb * 0x9E3779B1) >>> (32 - CACHE_BITS);
    if (seen[slot] != rgb) {
      seen[slot] = rgb;
      mixes[slot] = mix(rgb);
    }
    int mix = mixes[slot];
    return (bayer(x, y) < mix >> 16 ? mix >> 8 : mix) & 0xFF;
  }

  private int mix(int rgb) {
    int first = 0;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < palette.length; i++) {
      int distance = dot(rgb, palette[i], palette[i]);
      if (distance < least) {
        least = distance;
        first = i;
      }
    }
    int best = first;
    double bestGain = 0;
    double bestShare = 0;
    for (int i = 0; i < palette.length; i++) {
      int along = dot(palette[first], rgb, palette[i]);
      if (along > 0) {
        int apart = dot(palette[first], palette[i], palette[i]);
        double share = along / (double) apart;
        // What the mix takes off the error, less a part of the grain that it adds.
        double gain = share * along - 0.05 * share * (1 - share) * apart;
        if (gain > bestGain) {
          best = i;
          bestGain = gain;
          bestShare = share;
        }
      }
    }
    return (int) Math.round(bestShare * LEVELS) << 16 | best << 8 | first;
  }

  /** Of the ways from one colour to two others. */
  private static int dot(int from, int a, int b) {
    int sum = 0;
    for (int c = 0; c < 3; c++) {
      int origin = Palette.channel(from, c);
      sum +=
          Palette.WEIGHTS[c] * (Palette.channel(a, c) - origin) * (Palette.channel(b, c) - origin);
    }
    return sum;
  }

  /** Bayer's 8 by 8 matrix: the bits of {@code x ^ y} and y, interleaved and reversed. */
  private static int bayer(int x, int y) {
    int level = 0;
    for (int bit = 0; bit < 3; bit++) {
      level = level << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    }
    return level;
  }
}
