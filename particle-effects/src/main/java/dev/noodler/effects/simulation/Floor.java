package dev.noodler.effects.simulation;

import dev.noodler.effects.ground.Contact;
import dev.noodler.effects.ground.Ground;
import org.joml.Vector3f;

/** A ground, measured in the lengths of an effect that has a scale. */
record Floor(Ground ground, float scale) implements Ground {
  @Override
  public float height(float x, float z) {
    return ground.height(x * scale, z * scale) / scale;
  }

  @Override
  public Vector3f normal(float x, float z, Vector3f normal) {
    return ground.normal(x * scale, z * scale, normal);
  }

  @Override
  public boolean collide(
      float x0, float y0, float z0, float x1, float y1, float z1, Contact contact) {
    boolean hit =
        ground.collide(
            x0 * scale, y0 * scale, z0 * scale, x1 * scale, y1 * scale, z1 * scale, contact);
    if (hit) {
      contact.point().div(scale);
    }
    return hit;
  }
}
