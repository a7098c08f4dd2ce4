package dev.noodler.preview.image;

import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds the sun of an equirectangular image: a spot that is small, and gives much of its light. */
final class SunFinder {
  /** In radians, how far from its brightest texel a sun and its glare reach. */
  private static final double REACH = Math.toRadians(4);

  /** Radiance above so many times the image's mean is the sun's. */
  private static final double CEILING = 8;

  /** The least share of all light that is worth a shadow. */
  private static final double LEAST_SHARE = 0.05;

  /** A spot with less than this of the excess within three times its reach is part of a lamp. */
  private static final double COMPACTNESS = 0.7;

  /** {@code flux} is radiance times solid angle. */
  record Found(Vector3dc direction, Vector3dc flux) {}

  private final int width;
  private final int height;
  private final float[] rgba;

  SunFinder(int width, int height, float[] rgba) {
    this.width = width;
    this.height = height;
    this.rgba = rgba;
  }

  /** Cuts the sun, if there is one, down to the ceiling, and gives what was cut. */
  Found takeOut() {
    double total = 0;
    int peak = 0;
    for (int y = 0; y < height; y++) {
      double row = 0;
      for (int texel = y * width; texel < (y + 1) * width; texel++) {
        row += luminance(texel);
        peak = luminance(texel) > luminance(peak) ? texel : peak;
      }
      total += row * solidAngle(y * width);
    }
    double ceiling = CEILING * total / (4 * Math.PI);
    int[] disc = above(ceiling, peak, REACH);
    double excess = excess(disc, ceiling);
    if (excess <= LEAST_SHARE * total
        || excess < COMPACTNESS * excess(above(ceiling, peak, 3 * REACH), ceiling)) {
      return new Found(direction(peak), new Vector3d());
    }
    Vector3d middle = new Vector3d();
    Vector3d flux = new Vector3d();
    for (int texel : disc) {
      double kept = ceiling / luminance(texel);
      middle.fma((luminance(texel) - ceiling) * solidAngle(texel), direction(texel));
      flux.fma(
          (1 - kept) * solidAngle(texel),
          new Vector3d(rgba[4 * texel], rgba[4 * texel + 1], rgba[4 * texel + 2]));
      for (int channel = 0; channel < 3; channel++) {
        rgba[4 * texel + channel] *= (float) kept;
      }
    }
    return new Found(middle.normalize(), flux);
  }

  private int[] above(double ceiling, int peak, double reach) {
    Vector3d axis = direction(peak);
    return IntStream.range(0, width * height)
        .filter(texel -> luminance(texel) > ceiling && direction(texel).angle(axis) <= reach)
        .toArray();
  }

  private double excess(int[] texels, double ceiling) {
    return IntStream.of(texels)
        .mapToDouble(texel -> (luminance(texel) - ceiling) * solidAngle(texel))
        .sum();
  }

  /** By the weights of Rec. 709. */
  private double luminance(int texel) {
    return 0.2126 * rgba[4 * texel] + 0.7152 * rgba[4 * texel + 1] + 0.0722 * rgba[4 * texel + 2];
  }

  private double solidAngle(int texel) {
    int row = texel / width;
    return 2
        * Math.PI
        / width
        * (Math.cos(Math.PI * row / height) - Math.cos(Math.PI * (row + 1) / height));
  }

  private Vector3d direction(int texel) {
    int row = texel / width;
    double around = 2 * Math.PI * ((texel % width + 0.5) / width - 0.5);
    double up = Math.PI * ((row + 0.5) / height - 0.5);
    return new Vector3d(
        Math.cos(up) * Math.sin(around), Math.sin(up), -Math.cos(up) * Math.cos(around));
  }
}
