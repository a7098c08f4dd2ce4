package dev.noodler.runtime;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Helps with a name that was not found. */
final class Names {
  private static final int MOST = 8;

  private Names() {}

  /** A sentence that lists the known names, those most like the wrong one first. */
  static String hint(String wrong, Collection<String> known) {
    if (known.isEmpty()) {
      return "It has none.";
    }
    String lower = wrong.toLowerCase(Locale.ROOT);
    return known.stream()
        .sorted(
            Comparator.<String>comparingLong(name -> -sharedPairs(lower, name))
                .thenComparingInt(String::length)
                .thenComparing(name -> name))
        .limit(MOST)
        .collect(
            Collectors.joining(
                ", ",
                "It has ",
                known.size() > MOST ? " and " + (known.size() - MOST) + " more." : "."));
  }

  private static long sharedPairs(String lower, String name) {
    String other = name.toLowerCase(Locale.ROOT);
    return IntStream.range(1, lower.length())
        .filter(end -> other.contains(lower.substring(end - 1, end + 1)))
        .count();
  }
}
