package dev.noodler.ui.viewport;

import dev.noodler.graph.diagnostic.Phrases;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.ui.probe.Swatch;
import java.util.List;
import java.util.Optional;

/**
 * The NaNs and infinities in a picture.
 *
 * @param first the node furthest upstream that makes one
 * @param isNan whether that node makes a NaN anywhere, and not only infinities
 * @param pixels how many pixels have one from any node
 */
record Findings(Optional<String> first, boolean isNan, int pixels) {
  /** Reads an image of {@link Showing.NonFinite}, and paints its pixels in a picture's. */
  static Findings paint(LinearImage marks, List<String> suspects, int[] argb) {
    int first = Integer.MAX_VALUE;
    boolean isNan = false;
    int pixels = 0;
    for (int i = 0; i < argb.length; i++) {
      int x = i % marks.width();
      int y = marks.height() - 1 - i / marks.width();
      int place = marks.get(x, y, 3) > 0 ? Math.round(marks.get(x, y, 0)) : 0;
      if (place > 0) {
        boolean nan = marks.get(x, y, 1) > 0;
        argb[i] = nan ? Swatch.NAN : Swatch.INFINITY;
        pixels++;
        isNan = place < first ? nan : isNan || (place == first && nan);
        first = Math.min(first, place);
      }
    }
    return new Findings(
        pixels == 0 ? Optional.empty() : Optional.of(suspects.get(first - 1)), isNan, pixels);
  }

  String describe() {
    return first
        .map(
            node ->
                (isNan ? "NaN" : "Infinity")
                    + " starts at "
                    + node
                    + " · "
                    + Phrases.count(pixels, "pixel"))
        .orElse("No NaN or infinity in the material");
  }
}
