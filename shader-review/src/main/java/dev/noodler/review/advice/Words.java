package dev.noodler.review.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The pieces of advice's sentences. */
final class Words {
  /** A longer list ends in a count. */
  private static final int MOST_NAMED = 5;

  private Words() {}

  static String quoted(String name) {
    return "\"" + name + "\"";
  }

  /** As in {@code "a", "b" and "c"}. */
  static String list(Collection<String> names) {
    List<String> items =
        new ArrayList<>(names.stream().limit(MOST_NAMED).map(Words::quoted).toList());
    if (names.size() > MOST_NAMED) {
      items.add(names.size() - MOST_NAMED + " more");
    }
    String last = items.remove(items.size() - 1);
    return items.isEmpty() ? last : String.join(", ", items) + " and " + last;
  }

  /** To three digits. */
  static String number(double number) {
    return new BigDecimal(number, new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
