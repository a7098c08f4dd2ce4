package dev.noodler.ui.cost;

import dev.noodler.review.budget.Limit;
import dev.noodler.review.budget.Metric;
import java.util.Locale;
import java.util.Optional;

/**
 * A figure, ready to be shown.
 *
 * @param change since the last save, if there is a figure of the same kind for that
 */
record Reading(double value, Optional<Limit> limit, Optional<Double> change) {
  /** The model's counts are weighted, and a fraction matters only in a small one. */
  private static final double WHOLE_FROM = 100;

  /** Such as {@code 1,204} or {@code 2.5}. */
  static String number(double value) {
    return Math.abs(value) >= WHOLE_FROM
        ? String.format(Locale.ROOT, "%,d", Math.round(value))
        : tenths(value);
  }

  boolean isOver() {
    return limit.filter(most -> !most.allows(value)).isPresent();
  }

  /** A figure that breaks its limit is never rounded to look as if it met it. */
  String valueText() {
    return isOver() && number(value).equals(number(limit.orElseThrow().value()))
        ? tenths(value)
        : number(value);
  }

  /** Such as {@code of 600}; empty if it has no limit. */
  String limitText() {
    return limit
        .map(each -> (each.metric() == Metric.OCCUPANCY ? "needs " : "of ") + number(each.value()))
        .orElse("");
  }

  /** Such as {@code +24}; empty if nothing has changed. */
  String changeText() {
    return change
        .filter(by -> Math.round(10 * by) != 0)
        .map(by -> (by > 0 ? "+" : "−") + number(Math.abs(by)))
        .orElse("");
  }

  /** How much of its limit it takes, from 0 to 1. */
  double fullness() {
    return limit.map(most -> value >= most.value() ? 1 : value / most.value()).orElse(0.0);
  }

  private static String tenths(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0
        ? String.format(Locale.ROOT, "%,d", tenths / 10)
        : String.format(Locale.ROOT, "%,.1f", tenths / 10.0);
  }
}
