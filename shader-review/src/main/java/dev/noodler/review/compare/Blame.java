package dev.noodler.review.compare;

import dev.noodler.codegen.cost.Cost;
import dev.noodler.codegen.cost.StageEstimate;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.review.budget.Metric;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The node that is most to blame for a figure. Only the estimate knows of nodes.
 *
 * @param amount by how much it grew, or else what it costs
 * @param unit of the amount
 */
public record Blame(String node, double amount, String unit, boolean grew) {
  private static final double NOTICEABLE = 0.5;

  /** The node that grew most, or if none did the dearest. */
  public static Optional<Blame> of(Entry entry, Stage stage, Metric metric) {
    Optional<StageEstimate> old = estimate(entry.before(), stage);
    return estimate(entry.after(), stage)
        .flatMap(
            now ->
                old.flatMap(earlier -> most(growths(entry, earlier, now, metric)))
                    .or(() -> most(costs(now, metric))));
  }

  private static Stream<Blame> costs(StageEstimate now, Metric metric) {
    return now.nodes().entrySet().stream().map(node -> of(node.getKey(), node.getValue(), metric));
  }

  private static Stream<Blame> growths(
      Entry entry, StageEstimate old, StageEstimate now, Metric metric) {
    return costs(now, metric)
        .map(
            cost -> {
              Cost was = entry.formerId(cost.node).map(old::of).orElse(Cost.NONE);
              double growth = cost.amount - of(cost.node, was, metric).amount;
              return new Blame(cost.node, growth, cost.unit, true);
            });
  }

  /** Cycles stand in for what only the driver knows, such as registers. */
  private static Blame of(String node, Cost cost, Metric metric) {
    return switch (metric) {
      case SAMPLES -> new Blame(node, cost.samples(), "samples", false);
      case DEPENDENT_SAMPLES -> new Blame(node, cost.dependentSamples(), "samples", false);
      case TRANSCENDENTALS -> new Blame(node, cost.transcendentals(), "transcendentals", false);
      case INTERPOLATORS -> new Blame(node, cost.interpolators(), "interpolators", false);
      default -> new Blame(node, cost.cycles(), "cycles", false);
    };
  }

  private static Optional<Blame> most(Stream<Blame> nodes) {
    return nodes
        .filter(node -> node.amount >= NOTICEABLE)
        .max(Comparator.comparingDouble(Blame::amount));
  }

  private static Optional<StageEstimate> estimate(Optional<Reading> reading, Stage stage) {
    return reading.flatMap(Reading::figures).map(figures -> figures.estimate().stage(stage));
  }
}
