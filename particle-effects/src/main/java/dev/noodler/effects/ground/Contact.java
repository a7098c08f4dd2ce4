package dev.noodler.effects.ground;

import org.joml.Vector3f;

/** Where a path met the ground. A caller keeps one, and has it filled again and again. */
public final class Contact {
  private final Vector3f point = new Vector3f();
  private final Vector3f normal = new Vector3f();
  private float fraction;

  /** On the surface, or a hair outside it. */
  public Vector3f point() {
    return point;
  }

  /** Unit length, out of the ground. */
  public Vector3f normal() {
    return normal;
  }

  /** How far along the path, from 0 to 1. */
  public float fraction() {
    return fraction;
  }

  void set(float along, float x, float y, float z) {
    fraction = along;
    point.set(x, y, z);
  }
}
