package dev.noodler.review.advice;

import dev.noodler.codegen.cost.Chip;
import java.util.Locale;

/** What following a piece of advice gains. */
public sealed interface Saving {
  /** In a few words, with where the figure comes from. */
  String describe();

  /** The estimated fragment cycles that it saves, to rank by. */
  default double fragment() {
    return 0;
  }

  /** Estimated cycles; one that is negative is a price. */
  record Cycles(Chip chip, double fragment, double vertex) implements Saving {
    @Override
    public String describe() {
      String pixels =
          Math.abs(fragment) < 0.5
              ? "costs no fragment cycles"
              : words(fragment) + " fragment " + noun(fragment);
      String vertices =
          Math.abs(vertex) < 0.5 ? "" : ", " + words(vertex) + " vertex " + noun(vertex);
      return pixels + vertices + " (estimated, " + chip + ")";
    }

    private static String words(double cycles) {
      return String.format(
          Locale.ROOT, "%s %,.0f", cycles > 0 ? "saves" : "adds", Math.abs(cycles));
    }

    private static String noun(double cycles) {
      return Math.round(Math.abs(cycles)) == 1 ? "cycle" : "cycles";
    }
  }

  /** Reads of a texture, whose price in memory traffic the cycles do not show. */
  record Samples(int count, Cycles cycles) implements Saving {
    @Override
    public String describe() {
      return "saves " + count + (count == 1 ? " sample; " : " samples; ") + cycles.describe();
    }

    @Override
    public double fragment() {
      return cycles.fragment();
    }
  }

  /** Shaders that need not be built. */
  record Variants(long before, long after) implements Saving {
    @Override
    public String describe() {
      return String.format(Locale.ROOT, "saves %,d of %,d variants", before - after, before);
    }
  }

  /** No work is saved, but a broken pixel is. */
  record Safety() implements Saving {
    @Override
    public String describe() {
      return "saves broken pixels";
    }
  }
}
