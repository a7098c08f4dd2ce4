package dev.noodler.codegen.cost;

import dev.noodler.codegen.shader.Stage;

/** What the compiler's own model says that a material's main pass costs on a chip. */
public record Estimate(Chip chip, StageEstimate vertex, StageEstimate fragment) {
  public StageEstimate stage(Stage stage) {
    return stage == Stage.VERTEX ? vertex : fragment;
  }
}
