package dev.noodler.review.measure;

import dev.noodler.codegen.cost.Estimate;
import dev.noodler.codegen.shader.Stage;
import java.util.Optional;

/** All that is known of what a material costs on one chip. */
public record Figures(Estimate estimate, Optional<Measurement> measured) {
  /** Measured if they are, or else estimated; {@link #label} says which. */
  public double cycles(Stage stage) {
    return measured
        .map(found -> (double) found.stage(stage).cycles())
        .orElseGet(() -> estimate.stage(stage).total().cycles());
  }

  /** Where {@link #cycles} come from. Two figures compare only if their labels are equal. */
  public String label() {
    return measured.map(Measurement::label).orElseGet(this::estimateLabel);
  }

  /** Such as {@code estimated for RDNA2}. */
  public String estimateLabel() {
    return "estimated for " + estimate.chip();
  }
}
