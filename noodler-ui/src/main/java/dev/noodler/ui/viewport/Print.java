package dev.noodler.ui.viewport;

import dev.noodler.preview.image.Picture;
import java.util.Optional;

/**
 * A take, drawn.
 *
 * @param saved the picture to compare with
 * @param findings there only if NaNs and infinities were looked for
 */
record Print(Take take, Picture picture, Optional<Picture> saved, Optional<Findings> findings) {
  /** One picture, with the saved one left of a share of the width. */
  Picture dividedAt(double share) {
    int width = picture.width();
    int[] argb = picture.argb();
    saved.ifPresent(
        left -> {
          for (int i = 0; i < argb.length; i++) {
            argb[i] = i % width < share * width ? left.argb(i % width, i / width) : argb[i];
          }
        });
    return new Picture(width, picture.height(), argb);
  }
}
