package dev.noodler.effects.simulation;

import java.util.Arrays;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** The children that an emitter is to bear at the end of the step. */
final class Nursery {
  /** A count, a foot and a generation, then a position, a velocity and an upward direction. */
  private static final int STRIDE = 12;

  private final String emitter;
  private final Census census;
  private final Cradle cradle = new Cradle();
  private final Vector3f up = new Vector3f();
  private float[] litters = new float[64 * STRIDE];
  private int end;

  Nursery(String emitter, Census census) {
    this.emitter = emitter;
    this.census = census;
  }

  boolean isEmpty() {
    return end == 0;
  }

  void clear() {
    end = 0;
  }

  void book(int count, Particles parents, int parent, Vector3fc upwards) {
    if (count == 0 || !census.admit(count, emitter)) {
      return;
    }
    if (end == litters.length) {
      litters = Arrays.copyOf(litters, 2 * end);
    }
    litters[end] = count;
    litters[end + 1] = parents.columns[Particles.FOOT][parent];
    litters[end + 2] = parents.columns[Particles.GENERATION][parent] + 1;
    for (int axis = 0; axis < 3; axis++) {
      litters[end + 3 + axis] = parents.columns[Particles.POSITION + axis][parent];
      litters[end + 6 + axis] = parents.columns[Particles.VELOCITY + axis][parent];
      litters[end + 9 + axis] = upwards.get(axis);
    }
    end += STRIDE;
  }

  void deliver(Births births, float clock) {
    cradle.clock = clock;
    cradle.span = Clock.STEP;
    for (int at = 0; at < end; at += STRIDE) {
      cradle.foot = litters[at + 1];
      cradle.generation = litters[at + 2];
      cradle.origin.set(litters[at + 3], litters[at + 4], litters[at + 5]);
      cradle.velocity.set(litters[at + 6], litters[at + 7], litters[at + 8]);
      cradle.standOn(up.set(litters[at + 9], litters[at + 10], litters[at + 11]));
      for (int i = (int) litters[at]; i > 0; i--) {
        births.bear(cradle);
      }
    }
    end = 0;
  }
}
