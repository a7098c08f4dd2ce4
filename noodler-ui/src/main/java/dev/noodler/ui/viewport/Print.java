package dev.noodler.ui.viewport;

import dev.noodler.preview.image.Picture;
import dev.noodler.preview.render.EffectPicture;
import dev.noodler.preview.render.EffectReport;
import java.util.Optional;

/**
 * A take, drawn.
 *
 * @param saved the picture to compare with
 * @param findings there only if NaNs and infinities were looked for
 * @param report there only for an effect
 */
record Print(
    Take take,
    Picture picture,
    Optional<Picture> saved,
    Optional<Findings> findings,
    Optional<EffectReport> report) {
  Print(Take take, Picture picture, Optional<Picture> saved, Optional<Findings> findings) {
    this(take, picture, saved, findings, Optional.empty());
  }

  static Print of(Take take, EffectPicture drawn) {
    return new Print(
        take, drawn.picture(), Optional.empty(), Optional.empty(), Optional.of(drawn.report()));
  }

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
