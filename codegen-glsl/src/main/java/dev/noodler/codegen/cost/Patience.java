package dev.noodler.codegen.cost;

import dev.noodler.graph.diagnostic.Limits;
import java.util.function.IntSupplier;

/**
 * Bounds the effort of one stage's estimate, by following less closely once it has been long.
 * Effort is counted in components computed, so the same material always gets the same figure.
 */
final class Patience {
  private static final long UNROLLING = 300_000;
  private static final long WRITING_OUT = 500_000;
  private static final long COUNTED_TURNS = 2L * Limits.LOOP_ITERATIONS;

  private long spent;
  private long turns;

  void spend(int components) {
    spent += 1 + components;
  }

  boolean unrolls() {
    return spent <= UNROLLING;
  }

  boolean writesCallsOut() {
    return spent <= WRITING_OUT;
  }

  /** Whether one more turn may be run to find a loop's bound. */
  boolean countsTurn() {
    return ++turns <= COUNTED_TURNS;
  }

  /** Counts turns, which have a limit of their own, so that one long loop spoils nothing else. */
  int aside(IntSupplier counting) {
    long before = spent;
    int counted = counting.getAsInt();
    spent = before;
    return counted;
  }
}
