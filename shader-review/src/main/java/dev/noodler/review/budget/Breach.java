package dev.noodler.review.budget;

import dev.noodler.graph.json.Json;
import dev.noodler.review.measure.Figures;

/**
 * A figure that its limit does not allow.
 *
 * @param label where the figure comes from, as {@link Figures#label} has it
 */
public record Breach(Limit limit, double value, boolean measured, String label) {
  /** One sentence, with no capital. */
  public String message() {
    return limit.subject()
        + ": "
        + Json.of(value)
        + " ("
        + label
        + "), but "
        + limit.rule()
        + (limit.metric() == Metric.OCCUPANCY ? " needs at least " : " allows ")
        + Json.of(limit.value())
        + ".";
  }
}
