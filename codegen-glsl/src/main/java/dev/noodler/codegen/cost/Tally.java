package dev.noodler.codegen.cost;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * How much of each kind of work a stage does, and the cycles that come of it.
 *
 * @param waits the longest chain of samples of which each needs the one before
 */
public record Tally(Map<Work, Double> counts, double waits) {
  /** The cycles that Mesa's model lets a sample take. */
  private static final int SAMPLE_WAIT = 320;

  /** Before the first sample and after the last instruction: loads of uniforms, and the export. */
  private static final int OTHER_WAITS = 50;

  public Tally {
    counts = Collections.unmodifiableMap(new EnumMap<>(counts));
  }

  /** The time of what is busiest: the vector unit, the unit of slow work, or all waves waiting. */
  public double cycles(Chip chip, ToDoubleFunction<Work> prices) {
    double issued = sum(prices);
    double waiting = (issued + waits * SAMPLE_WAIT + OTHER_WAITS) / chip.waves();
    return Math.max(Math.max(issued, slow(chip)), Math.max(waiting, chip.exportCycles()));
  }

  double slow(Chip chip) {
    return sum(work -> work.isSlow() ? chip.slowCycles() : 0);
  }

  double sum(ToDoubleFunction<Work> price) {
    double sum = 0;
    for (Map.Entry<Work, Double> count : counts.entrySet()) {
      sum += count.getValue() * price.applyAsDouble(count.getKey());
    }
    return sum;
  }
}
