package dev.noodler.effects.simulation;

import dev.noodler.effects.model.Emitter;
import java.util.Arrays;

/**
 * Moves particles through a step under their fields. The solution is exact while the push and the
 * drag are constant, so no drag is too strong. Fields are measured halfway along, which makes it a
 * leapfrog where they are not: orbits keep their energy.
 */
final class Motion {
  /** The drag times the step, below which a series is as good as the exponential. */
  private static final float GENTLE = 0.25f;

  private final Particles particles;
  private final Force[] forces;
  private final Batch batch = new Batch();

  /** Its one particle has the sum of the uniform fields. */
  private final Batch uniform = new Batch();

  private final boolean anyLocal;

  /** The batch's part of these columns, copied so that it starts at 0. */
  private final float[] span = new float[Batch.MOST];

  private final float[] position = new float[Batch.MOST];
  private final float[][] velocities = new float[3][Batch.MOST];

  /**
   * What the first acceleration is multiplied by, in the velocity and in the position. With no
   * drag, those are h and h * h / 2.
   */
  private final float[] once = new float[Batch.MOST];

  private final float[] twice = new float[Batch.MOST];

  Motion(Emitter emitter, Particles particles, int effectKey) {
    this.particles = particles;
    // The key is the effect's, so that emitters with the same turbulence share the same air.
    forces =
        emitter.fields().stream().map(field -> new Force(field, effectKey)).toArray(Force[]::new);
    anyLocal = !Arrays.stream(forces).allMatch(Force::isUniform);
    uniform.count = 1;
  }

  void prepare(double seconds, float clock) {
    fill(uniform, 0, 0, 0, 0);
    for (Force force : forces) {
      force.moveTo(seconds, clock);
      if (force.isUniform()) {
        force.apply(uniform, particles);
      }
    }
  }

  /** Moves at most {@link Batch#MOST} particles. */
  void move(int from, int to) {
    batch.first = from;
    batch.count = to - from;
    fill(batch, uniform.pushX[0], uniform.pushY[0], uniform.pushZ[0], uniform.drag[0]);
    load(Particles.SPAN, span);
    for (int axis = 0; axis < 3; axis++) {
      load(Particles.VELOCITY + axis, velocities[axis]);
    }
    if (anyLocal) {
      halfway(0, batch.x);
      halfway(1, batch.y);
      halfway(2, batch.z);
      for (Force force : forces) {
        if (!force.isUniform()) {
          force.apply(batch, particles);
        }
      }
    }
    weighDrag();
    integrate(0, batch.pushX);
    integrate(1, batch.pushY);
    integrate(2, batch.pushZ);
  }

  private void load(int column, float[] into) {
    System.arraycopy(particles.columns[column], batch.first, into, 0, batch.count);
  }

  private static void fill(Batch batch, float x, float y, float z, float drag) {
    Arrays.fill(batch.pushX, 0, batch.count, x);
    Arrays.fill(batch.pushY, 0, batch.count, y);
    Arrays.fill(batch.pushZ, 0, batch.count, z);
    Arrays.fill(batch.drag, 0, batch.count, drag);
  }

  private void halfway(int axis, float[] into) {
    float[] velocity = velocities[axis];
    load(Particles.POSITION + axis, into);
    for (int i = 0; i < batch.count; i++) {
      into[i] += velocity[i] * span[i] * 0.5f;
    }
  }

  private void weighDrag() {
    float lastDrag = Float.NaN;
    float lastSpan = Float.NaN;
    float gained = 0;
    float travelled = 0;
    for (int i = 0; i < batch.count; i++) {
      float drag = batch.drag[i];
      float h = span[i];
      if (drag != lastDrag || h != lastSpan) {
        float z = drag * h;
        if (z < GENTLE) {
          travelled =
              h * h * (1f / 2 - z * (1f / 6 - z * (1f / 24 - z * (1f / 120 - z * (1f / 720)))));
          gained = h - drag * travelled;
        } else {
          gained = (float) (1 - Math.exp(-z)) / drag;
          travelled = (h - gained) / drag;
        }
        lastDrag = drag;
        lastSpan = h;
      }
      once[i] = gained;
      twice[i] = travelled;
    }
  }

  private void integrate(int axis, float[] push) {
    float[] velocity = velocities[axis];
    load(Particles.POSITION + axis, position);
    for (int i = 0; i < batch.count; i++) {
      push[i] -= batch.drag[i] * velocity[i];
    }
    for (int i = 0; i < batch.count; i++) {
      position[i] += velocity[i] * span[i] + push[i] * twice[i];
    }
    for (int i = 0; i < batch.count; i++) {
      velocity[i] += push[i] * once[i];
    }
    System.arraycopy(
        position, 0, particles.columns[Particles.POSITION + axis], batch.first, batch.count);
    System.arraycopy(
        velocity, 0, particles.columns[Particles.VELOCITY + axis], batch.first, batch.count);
  }
}
