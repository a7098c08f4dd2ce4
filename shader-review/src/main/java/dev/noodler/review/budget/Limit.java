package dev.noodler.review.budget;

import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.file.Keywords;

/**
 * The most that a figure may be, or for occupancy the least.
 *
 * @param rule where it comes from, such as {@code the tag "hero"}
 */
public record Limit(Stage stage, Metric metric, double value, String rule) {
  public boolean allows(double figure) {
    return metric == Metric.OCCUPANCY ? figure >= value : figure <= value;
  }

  /** Such as {@code fragment cycles}. */
  public String subject() {
    return Keywords.of(stage) + " " + metric.words();
  }
}
