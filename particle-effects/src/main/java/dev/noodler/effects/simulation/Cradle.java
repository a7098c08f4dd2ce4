package dev.noodler.effects.simulation;

import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Where and when particles are about to be born. It is filled again for each birth. */
final class Cradle {
  static final Vector3fc UP = new Vector3f(0, 1, 0);

  /** What the emitter's position is measured from. */
  final Vector3f origin = new Vector3f();

  /** Turns the emitter's position, its direction and each particle. */
  final Quaternionf frame = new Quaternionf();

  /** The velocity that can be inherited. */
  final Vector3f velocity = new Vector3f();

  /** On the effect's clock. */
  float clock;

  /** The seconds from the birth to the end of the step. */
  float span;

  float foot;
  float generation;

  /** Sets the frame to the least turn that takes y to a unit direction. */
  void standOn(Vector3fc normal) {
    frame.rotationTo(UP, normal);
  }
}
