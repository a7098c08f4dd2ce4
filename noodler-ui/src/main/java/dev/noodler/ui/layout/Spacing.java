package dev.noodler.ui.layout;

/** The room between things, in canvas units. */
final class Spacing {
  /** Between a pin and the next, which a wire needs to turn in. */
  static final int ACROSS = 46;

  /** Between blocks, which holds the name over a node. */
  static final int DOWN = 22;

  /** What rounding may leave of that. */
  static final int LEAST_DOWN = DOWN - 2;

  /** Between a frame and what is beside it. */
  static final int BESIDE = 26;

  private Spacing() {}

  /** Whether two areas are too near each other's height to be one over the other. */
  static boolean areLevel(Sheet.Area a, Sheet.Area b) {
    return a.y() < b.bottom() + LEAST_DOWN && b.y() < a.bottom() + LEAST_DOWN;
  }

  /** Whether two blocks are too near. A frame's rail, which has no width, is in nothing's way. */
  static boolean crowds(Sheet.Area a, Sheet.Area b) {
    return a.width() > 0
        && b.width() > 0
        && areLevel(a, b)
        && a.x() < b.right() + BESIDE
        && b.x() < a.right() + BESIDE;
  }
}
