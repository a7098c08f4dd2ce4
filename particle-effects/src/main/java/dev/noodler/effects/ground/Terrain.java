package dev.noodler.effects.ground;

/** The heights of the open grounds. They use only arithmetic, so every machine agrees on them. */
final class Terrain {
  /** The share of a dune's length that faces the wind. The rest is its steep slip face. */
  private static final double WINDWARD = 0.68;

  private static final double SAND_AT_ORIGIN = sand(0, 0);
  private static final double DRIFTS_AT_ORIGIN = drifts(0, 0);

  private Terrain() {}

  static float dunes(float x, float z) {
    return (float) (sand(x, z) - SAND_AT_ORIGIN);
  }

  static float snow(float x, float z) {
    return (float) (drifts(x, z) - DRIFTS_AT_ORIGIN);
  }

  private static double sand(double x, double z) {
    double bend = noise(x / 11 + 3.3, z / 11 + 7.6);
    double swell = noise(x / 23 + 11.4, z / 23 + 2.7);
    double far = rise(x, z, 22);
    double winding = far * far * noise(x / 15 + 6.1, z / 19 + 0.8);
    double phase = (0.8 * x + 0.6 * z) / 12 + 0.55 * bend + 0.5 * swell + 0.7 * winding;
    double crest = dune(phase, 0.01 + 0.03 * far * far);
    double height = 0.3 + (1.5 + 0.9 * swell) * rise(x, z, 12);
    return height * (crest - 0.5) + 1.2 * rise(x, z, 45) * (1.5 + swell) + 0.07 * mounds(x, z);
  }

  private static double drifts(double x, double z) {
    double wide = noise(x / 9 + 5.2, z / 6 + 1.7);
    double drift = noise((x + 0.5 * z) / 3.4 + 0.6 * wide + 8.5, z / 1.7 + 4.4);
    double hills = 1 + noise(x / 21 + 2.5, z / 17 + 9.3);
    return (0.06 + 0.2 * rise(x, z, 5)) * drift
        + 0.7 * rise(x, z, 11) * wide
        + 3 * rise(x, z, 45) * hills;
  }

  private static double mounds(double x, double z) {
    return noise(x / 2.6 + 0.4, z / 2.6 + 5.5);
  }

  /** From 0 at the origin towards 1 far away; a half at {@code radius}. */
  private static double rise(double x, double z, double radius) {
    double square = x * x + z * z;
    return square / (square + radius * radius);
  }

  /** From 0 in the troughs, at whole numbers, to nearly 1 at a crest that is a little rounded. */
  private static double dune(double phase, double rounding) {
    double along = phase - Math.floor(phase);
    double fromCrest = (along - WINDWARD) / (along < WINDWARD ? WINDWARD : 1 - WINDWARD);
    double up = 1 - Math.sqrt((fromCrest * fromCrest + rounding) / (1 + rounding));
    return up * up * (2 - up);
  }

  /** Value noise from -1 to 1, whose slope and curvature are continuous. */
  private static double noise(double x, double z) {
    double left = Math.floor(x);
    double near = Math.floor(z);
    int i = (int) left;
    int j = (int) near;
    double u = ease(x - left);
    double v = ease(z - near);
    return (1 - v) * ((1 - u) * hash(i, j) + u * hash(i + 1, j))
        + v * ((1 - u) * hash(i, j + 1) + u * hash(i + 1, j + 1));
  }

  private static double ease(double t) {
    return t * t * t * (10 + t * (6 * t - 15));
  }

  private static double hash(int i, int j) {
    int bits = (i * 0x9E3779B1) ^ (j * 0x85EBCA77);
    bits = (bits ^ (bits >>> 15)) * 0x2C1B3C6D;
    return ((bits ^ (bits >>> 13)) * 0x297A2D39) * 0x1p-31;
  }
}
