package dev.noodler.effects.simulation;

import dev.noodler.effects.model.Effect;

/**
 * Turns steps into seconds, and seconds into places on the effect's curves. Step n ends at n / 60
 * seconds, and holds what happens after the end of the one before. So step 0 holds time 0 alone.
 */
record Clock(double duration, boolean loop) {
  static final int STEPS_A_SECOND = 60;
  static final float STEP = 1f / STEPS_A_SECOND;

  /** Keeps rounding from putting off what is due exactly at the end of a step. */
  static final double SLACK = 1e-9;

  Clock(Effect effect) {
    this(effect.get(Effect.DURATION), effect.get(Effect.LOOP));
  }

  static double seconds(int step) {
    return step / (double) STEPS_A_SECOND;
  }

  /** How many whole loops have passed. */
  long lap(double seconds) {
    return loop ? (long) (Math.max(0, seconds) / duration + SLACK) : 0;
  }

  /** The seconds into the present loop. */
  double within(double seconds) {
    return Math.max(0, seconds - lap(seconds) * duration);
  }

  float at(double seconds) {
    return (float) within(seconds);
  }
}
