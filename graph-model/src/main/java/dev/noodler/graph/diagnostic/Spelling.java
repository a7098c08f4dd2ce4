package dev.noodler.graph.diagnostic;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Finds the name that a user probably meant. */
public final class Spelling {
  private static final int LONGEST_NAME = 100;

  private Spelling() {}

  /** A sentence to append, {@code Did you mean "x"?} after a space, or nothing if none is close. */
  public static String hint(String written, Collection<String> names) {
    return closest(written, names).map(name -> " Did you mean \"" + name + "\"?").orElse("");
  }

  /** The same, or if none is close a sentence that lists the names. */
  public static String hintOrList(String written, Collection<String> names) {
    String hint = hint(written, names);
    return hint.isEmpty() ? " It has: " + String.join(", ", names) + "." : hint;
  }

  /** The name within a typing slip or two of what was written. */
  public static Optional<String> closest(String written, Collection<String> names) {
    if (written.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    String wanted = written.toLowerCase(Locale.ROOT);
    int allowed = (wanted.length() + 1) / 3;
    ToIntFunction<String> slips = name -> distance(wanted, name.toLowerCase(Locale.ROOT));
    return names.stream()
        .filter(name -> Math.abs(name.length() - wanted.length()) <= allowed)
        .filter(name -> slips.applyAsInt(name) <= allowed)
        .min(Comparator.comparingInt(slips).thenComparing(Comparator.naturalOrder()));
  }

  /** Edit distance in which swapping two neighbours is one slip. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
