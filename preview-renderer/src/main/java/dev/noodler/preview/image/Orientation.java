package dev.noodler.preview.image;

import org.lwjgl.system.MemoryUtil;

/**
 * How a stored image lies, as the steps that set it upright: reverse its columns, reverse its rows,
 * and then swap the two.
 */
record Orientation(boolean columnsReversed, boolean rowsReversed, boolean swapped) {
  static final Orientation UPRIGHT = new Orientation(false, false, false);
  static final Orientation MIRRORED = new Orientation(true, false, false);

  /** That of TIFF's and EXIF's tag, which runs from 1 to 8. */
  static Orientation ofTag(long tag) {
    return new Orientation(
        tag == 2 || tag == 3 || tag == 7 || tag == 8,
        tag == 3 || tag == 4 || tag == 6 || tag == 7,
        tag >= 5 && tag <= 8);
  }

  /** The image upright. It takes the place of the stored one, which it may free. */
  Texels undo(Texels stored) {
    if (equals(UPRIGHT)) {
      return stored;
    }
    int width = stored.width();
    int height = stored.height();
    try {
      Texels upright =
          Texels.allocate(swapped ? height : width, swapped ? width : height, stored.depth());
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          int column = columnsReversed ? width - 1 - x : x;
          int row = rowsReversed ? height - 1 - y : y;
          MemoryUtil.memCopy(
              stored.addressOf(x, y),
              swapped ? upright.addressOf(row, column) : upright.addressOf(column, row),
              stored.depth().texelBytes());
        }
      }
      return upright;
    } finally {
      stored.free();
    }
  }
}
