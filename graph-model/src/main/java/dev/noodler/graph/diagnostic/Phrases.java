package dev.noodler.graph.diagnostic;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Counts and lists as messages put them. */
public final class Phrases {
  private Phrases() {}

  /** As in {@code 1 file} and {@code 1,204 files}. */
  public static String count(long number, String noun) {
    return Limits.show(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** As in {@code a, b and 3 more}. */
  public static String firstFew(List<?> names, int most) {
    int more = names.size() - most;
    return names.stream().limit(most).map(String::valueOf).collect(joining(", "))
        + (more > 0 ? " and " + Limits.show(more) + " more" : "");
  }
}
