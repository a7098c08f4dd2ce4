package dev.noodler.benchmarks.materialx;

import dev.noodler.preview.image.LinearImage;
import java.util.List;
import java.util.Optional;

/** What came of drawing one output both ways. */
sealed interface Outcome {
  /** There is nothing to compare with. */
  record NoReference(String reason) implements Outcome {}

  /** The reference is drawn and ours is not, which counts against us. */
  record NoImport(String reason) implements Outcome {}

  /**
   * Both are drawn.
   *
   * @param unfiltered where they differ and read images, the difference when both read the nearest
   *     texel
   */
  record Drawn(
      Difference difference,
      Optional<Difference> unfiltered,
      List<LinearImage> ours,
      List<LinearImage> reference)
      implements Outcome {}
}
