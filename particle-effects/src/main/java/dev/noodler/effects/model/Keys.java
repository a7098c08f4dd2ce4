package dev.noodler.effects.model;

import dev.noodler.graph.model.Range;
import java.util.Set;

/** Short ways to declare keys. */
final class Keys {
  static final Set<Quantity.Variation> FIXED = Set.of();
  static final Set<Quantity.Variation> TIMED = Set.of(Quantity.Variation.OVER_TIME);
  static final Set<Quantity.Variation> AT_BIRTH =
      Set.of(Quantity.Variation.VARIANCE, Quantity.Variation.OVER_TIME);
  static final Set<Quantity.Variation> CURVED =
      Set.of(Quantity.Variation.OVER_TIME, Quantity.Variation.OVER_LIFE);
  static final Set<Quantity.Variation> FREE = Set.of(Quantity.Variation.values());

  private Keys() {}

  /** A slider that starts at 0 or above is of something that cannot be less than its start. */
  static Key.Amount amount(String name, double usual, double from, double to, String help) {
    return new Key.Amount(name, usual, new Range(from, to), limits(from), help);
  }

  static Key.Amount fraction(String name, double usual, String help) {
    return new Key.Amount(name, usual, new Range(0, 1), new Range(0, 1), help);
  }

  static Key.Varying number(
      String name,
      double usual,
      double from,
      double to,
      Set<Quantity.Variation> ways,
      String help) {
    return new Key.Varying(
        name, Key.Form.NUMBER, Quantity.of(usual), ways, new Range(from, to), limits(from), help);
  }

  static Key.Varying vector(
      String name,
      Quantity usual,
      double from,
      double to,
      Set<Quantity.Variation> ways,
      String help) {
    return new Key.Varying(
        name, Key.Form.VECTOR, usual, ways, new Range(from, to), limits(from), help);
  }

  static Key.Varying color(Set<Quantity.Variation> ways, String help) {
    return new Key.Varying(
        "color", Key.Form.COLOR, Quantity.of(1, 1, 1, 1), ways, new Range(0, 1), limits(0), help);
  }

  private static Range limits(double sliderStart) {
    return new Range(sliderStart < 0 ? -Key.LARGEST : sliderStart, Key.LARGEST);
  }
}
