package dev.noodler.preview.render;

/** How much work goes into a picture's anti-aliasing. */
public enum Quality {
  /** For frames in motion. A pixel is shaded once, and only outlines are smoothed. */
  QUICK(1),
  /** For a viewport at rest. Each pixel is shaded 2 by 2 times, which smooths clipped edges too. */
  REFINED(2),
  /** For files. Each pixel is shaded 3 by 3 times. */
  STILL(3);

  /** By density, the most pixels that a picture may have; memory sets these. */
  private static final int[] MOST_PIXELS = {0, Integer.MAX_VALUE, 2048 * 2048, 768 * 768};

  private final int density;

  Quality(int density) {
    this.density = density;
  }

  /** How many samples lie along a pixel's side. A large picture gets fewer. */
  int density(int width, int height, int mostSide) {
    int fitting = density;
    while (fitting > 1
        && (width * height > MOST_PIXELS[fitting]
            || fitting * Math.max(width, height) > mostSide)) {
      fitting--;
    }
    return fitting;
  }
}
