package dev.noodler.effects.simulation;

import org.joml.Quaternionf;
import org.joml.Vector3f;

/**
 * A sum of waves that each push at right angles to their travel (Kraichnan, 1970). It has no
 * divergence, so particles never gather, and its root mean square is 1.
 */
final class Turbulence {
  private static final int WAVES = 8;
  private static final Vector3f ORIGIN = new Vector3f();

  /** Each wave is this much shorter than the last, so that the sum never repeats. */
  private static final double SHORTER = 1.21;

  /** In cycles a metre. */
  private final Vector3f[] travel = new Vector3f[WAVES];

  private final Vector3f[] push = new Vector3f[WAVES];
  private final double[] cyclesASecond = new double[WAVES];
  private final float[] firstPhases = new float[WAVES];
  private final float[] phases = new float[WAVES];

  Turbulence(double eddy, double churn, int key) {
    double power = 0;
    Quaternionf frame = new Quaternionf();
    for (int i = 0; i < WAVES; i++) {
      int own = Dice.key(key, i);
      // Each three waves share a frame and take its axes in turn, so that no direction is left
      // calm.
      if (i % 3 == 0) {
        frame
            .set(Dice.signed(own, 0), Dice.signed(own, 1), Dice.signed(own, 2), Dice.signed(own, 3))
            .normalize();
      }
      double frequency = Math.pow(SHORTER, i);
      travel[i] =
          new Vector3f().setComponent(i % 3, (float) (frequency / (2 * eddy))).rotate(frame);
      // Smaller swirls are weaker and quicker, by Kolmogorov's laws.
      push[i] =
          new Vector3f().setComponent((i + 1) % 3, (float) Math.cbrt(1 / frequency)).rotate(frame);
      cyclesASecond[i] =
          Math.copySign(churn * Math.cbrt(frequency * frequency), Dice.signed(own, 4));
      firstPhases[i] = Dice.unit(own, 5);
      power += push[i].lengthSquared() / 2;
    }
    for (Vector3f each : push) {
      each.div((float) Math.sqrt(power));
    }
  }

  void moveTo(double seconds) {
    for (int i = 0; i < WAVES; i++) {
      double cycles = firstPhases[i] + cyclesASecond[i] * seconds;
      phases[i] = (float) (cycles - Math.rint(cycles));
    }
  }

  void apply(Batch batch) {
    for (int wave = 0; wave < WAVES; wave++) {
      float phase = phases[wave];
      batch.measure(ORIGIN, travel[wave], batch.u);
      for (int i = 0; i < batch.count; i++) {
        batch.u[i] = sine(batch.u[i] + phase) * batch.strength[i];
      }
      batch.push(push[wave], batch.u);
    }
  }

  /** Within 0.001, at a small part of the library's cost. */
  private static float sine(float cycles) {
    float t = cycles - (float) Math.rint(cycles);
    float square = t * t;
    return t * (1 - 4 * square) * (6.2830f + square * (-16.16f + square * 14.54f));
  }
}
