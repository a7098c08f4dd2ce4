package dev.noodler.effects.simulation;

/**
 * Room for the forces on as many particles as fit in the processor's nearest cache. All fields
 * together make an acceleration of the form {@code push - drag * velocity}.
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

  /** The index of the first particle. */
  int first;

  int count;
}
