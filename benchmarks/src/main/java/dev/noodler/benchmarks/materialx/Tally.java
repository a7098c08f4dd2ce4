package dev.noodler.benchmarks.materialx;

import java.util.Locale;

/** Counts the outcomes of one kind of output. */
final class Tally {
  private int compared;
  private int agreeing;
  private int everywhere;
  private int unfiltered;
  private int varying;
  private int undrawn;

  void add(Outcome outcome) {
    if (outcome instanceof Outcome.NoReference) {
      undrawn++;
      return;
    }
    compared++;
    if (outcome instanceof Outcome.Drawn drawn) {
      agreeing += drawn.difference().agrees() ? 1 : 0;
      everywhere += drawn.difference().off() == 0 ? 1 : 0;
      unfiltered += drawn.unfiltered().filter(Difference::agrees).isPresent() ? 1 : 0;
      varying += drawn.difference().reference().deviation() > Difference.TOLERANCE ? 1 : 0;
    }
  }

  static String heading() {
    return "| Outputs | Compared | Not flat | Agree | In every pixel | Also, unfiltered | No reference |\n|---|---|---|---|---|---|---|";
  }

  String row(String name) {
    return String.format(
        Locale.ROOT,
        "| %s | %d | %d | %d (%.1f%%) | %d | %d | %d |",
        name,
        compared,
        varying,
        agreeing,
        100.0 * agreeing / Math.max(compared, 1),
        everywhere,
        unfiltered,
        undrawn);
  }
}
