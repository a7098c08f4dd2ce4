package dev.noodler.ui.canvas;

/** How much of a graph is drawn. */
enum Detail {
  /** Blocks and hairlines. */
  SKETCH,
  /** Titles, pins and thumbnails. */
  OUTLINE,
  FULL;

  /** Below this zoom a thumbnail is a speck. */
  private static final double OUTLINE_ZOOM = 0.2;

  /** Below this zoom only titles can be read. */
  private static final double FULL_ZOOM = 0.45;

  static Detail at(double zoom) {
    return zoom < OUTLINE_ZOOM ? SKETCH : zoom < FULL_ZOOM ? OUTLINE : FULL;
  }
}
