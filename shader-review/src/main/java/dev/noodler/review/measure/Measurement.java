package dev.noodler.review.measure;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.shader.Stage;

/**
 * What the driver says of a material's main pass.
 *
 * @param driver such as {@code Mesa 22.3.6}
 */
public record Measurement(
    Chip chip, String driver, StageMeasurement vertex, StageMeasurement fragment) {
  public StageMeasurement stage(Stage stage) {
    return stage == Stage.VERTEX ? vertex : fragment;
  }

  /** Such as {@code measured on RDNA2 with Mesa 22.3.6}. */
  public String label() {
    return "measured on " + chip + " with " + driver;
  }
}
