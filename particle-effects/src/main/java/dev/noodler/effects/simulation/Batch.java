package dev.noodler.effects.simulation;

import org.joml.Vector3fc;

/**
 * Room for the forces on as many particles as fit in the processor's nearest cache. All fields
 * together make an acceleration of the form {@code push - drag * velocity}.
 *
 * <p>The loops over a batch are short, and use one index for all their arrays. Only such loops does
 * the JIT turn into vector instructions.
 */
final class Batch {
  static final int MOST = 512;

  /** Where each particle will be halfway through the step, which is where fields are measured. */
  final float[] x = new float[MOST];

  final float[] y = new float[MOST];
  final float[] z = new float[MOST];
  final float[] pushX = new float[MOST];
  final float[] pushY = new float[MOST];
  final float[] pushZ = new float[MOST];
  final float[] drag = new float[MOST];

  /** The strength, at each particle, of the field being applied. */
  final float[] strength = new float[MOST];

  /** Room for whoever is at work. */
  final float[] u = new float[MOST];

  final float[] v = new float[MOST];
  final float[] w = new float[MOST];
  final float[] distance = new float[MOST];

  /** The index of the first particle. */
  int first;

  int count;

  /** Sets {@code into} to the dot product of a vector with each particle's offset from a point. */
  void measure(Vector3fc from, Vector3fc along, float[] into) {
    float alongX = along.x();
    float alongY = along.y();
    float alongZ = along.z();
    float start = from.dot(along);
    for (int i = 0; i < count; i++) {
      into[i] = x[i] * alongX + y[i] * alongY + z[i] * alongZ - start;
    }
  }

  /** Adds to each particle's push its own multiple of a vector. */
  void push(Vector3fc along, float[] amounts) {
    add(pushX, along.x(), amounts);
    add(pushY, along.y(), amounts);
    add(pushZ, along.z(), amounts);
  }

  void add(float[] sums, float factor, float[] amounts) {
    if (factor != 0) {
      for (int i = 0; i < count; i++) {
        sums[i] += factor * amounts[i];
      }
    }
  }

  void multiply(float[] products, float[] factors) {
    for (int i = 0; i < count; i++) {
      products[i] *= factors[i];
    }
  }
}
