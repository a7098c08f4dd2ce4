package dev.noodler.review.measure;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.util.List;
import java.util.Map;

/**
 * The driver's figures for one stage. They are its compiler's model, and no timings.
 *
 * @param cycles for a wave of 64, when waves overlap
 * @param latency cycles from the start of one wave to its end, with nothing to hide its waits
 * @param registers vector registers
 * @param occupancy how many waves fit on a SIMD at once; more is better
 * @param spills registers of either kind that did not fit
 */
public record StageMeasurement(
    int cycles,
    int instructions,
    int latency,
    int registers,
    int scalarRegisters,
    int occupancy,
    int spills) {
  private static final List<String> NAMES =
      List.of(
          "Inverse Throughput",
          "Instructions",
          "Latency",
          "VGPRs",
          "SGPRs",
          "Subgroups per SIMD",
          "Spilled VGPRs",
          "Spilled SGPRs");

  static Result<StageMeasurement> of(Map<String, Long> statistics) {
    int[] values = new int[NAMES.size()];
    for (int i = 0; i < values.length; i++) {
      Long value = statistics.get(NAMES.get(i));
      if (value == null) {
        return Result.failure(
            Diagnostic.error(Place.WHOLE, "the driver does not report \"" + NAMES.get(i) + "\"."));
      }
      values[i] = (int) Math.min(value, Integer.MAX_VALUE);
    }
    return Result.of(
        new StageMeasurement(
            values[0],
            values[1],
            values[2],
            values[3],
            values[4],
            values[5],
            values[6] + values[7]));
  }
}
