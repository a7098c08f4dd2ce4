package dev.noodler.effects.simulation;

import dev.noodler.effects.model.Emitter;
import java.util.Arrays;
import org.joml.Vector3fc;

/** Sorts particles by radix, in time that grows only with their number. */
final class DrawOrder {
  private static final int DIGIT = 8;
  private static final int DIGITS = 1 << DIGIT;

  private final int[] counts = new int[DIGITS];
  private int[] keys = {};
  private int[] order = {};
  private int[] spare = {};

  /** The particles' indices, from the first to be drawn. The array is reused, and may be longer. */
  int[] of(Particles particles, Emitter.Sort sort, Vector3fc eye) {
    int count = particles.count;
    if (keys.length < count) {
      keys = new int[particles.keys.length];
      order = new int[keys.length];
      spare = new int[keys.length];
    }
    float[] x = particles.columns[Particles.POSITION];
    float[] y = particles.columns[Particles.POSITION + 1];
    float[] z = particles.columns[Particles.POSITION + 2];
    for (int i = 0; i < count; i++) {
      order[i] = i;
      // The least key, read without a sign, is drawn first. A positive float sorts as its bits do.
      keys[i] =
          switch (sort) {
            case DISTANCE -> ~Float.floatToRawIntBits(eye.distanceSquared(x[i], y[i], z[i]));
            case OLDEST_FIRST -> particles.serials[i] - particles.born;
            case NEWEST_FIRST -> particles.born - particles.serials[i];
          };
    }
    for (int shift = 0; shift < Integer.SIZE; shift += DIGIT) {
      sortByDigit(count, shift);
    }
    return order;
  }

  private void sortByDigit(int count, int shift) {
    Arrays.fill(counts, 0);
    for (int i = 0; i < count; i++) {
      counts[(keys[i] >>> shift) & (DIGITS - 1)]++;
    }
    int next = 0;
    for (int digit = 0; digit < DIGITS; digit++) {
      next += counts[digit];
      counts[digit] = next - counts[digit];
    }
    for (int i = 0; i < count; i++) {
      spare[counts[(keys[order[i]] >>> shift) & (DIGITS - 1)]++] = order[i];
    }
    int[] sorted = spare;
    spare = order;
    order = sorted;
  }
}
