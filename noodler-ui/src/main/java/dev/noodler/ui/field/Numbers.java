package dev.noodler.ui.field;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.type.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/** Reads and writes the numbers in fields. */
public final class Numbers {
  private Numbers() {}

  /** A number with either a point or a comma, if it is one that a 32-bit float can hold. */
  public static OptionalDouble parse(String text) {
    try {
      double number = new BigDecimal(text.strip().replace(',', '.')).doubleValue();
      return Float.isFinite((float) number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  /** As a file would spell it. */
  public static String format(double number) {
    return (number == Math.rint(number) ? Json.of(number) : Json.of(Value.floats(number)))
        .toString();
  }

  /** Drops the digits that a drag over some span cannot mean, which would only clutter the file. */
  public static double tidy(double number, double span) {
    int decimals = 2 - (int) Math.floor(Math.log10(Math.max(span, 1e-9) / 2));
    return BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP).doubleValue();
  }

  /** Four significant digits, which keep every 8-bit sRGB level apart, the darkest too. */
  static double significant(double number) {
    return BigDecimal.valueOf(number).round(new MathContext(4)).doubleValue();
  }
}
