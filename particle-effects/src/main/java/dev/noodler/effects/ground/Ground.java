package dev.noodler.effects.ground;

import org.joml.Vector3f;

/** All that is solid, as a height over each point. Lengths are metres, and y is up. */
@FunctionalInterface
public interface Ground {
  /** The plane y = 0. */
  Ground FLAT = (x, z) -> 0;

  /** Gentle sand around the origin, among dunes that grow with the distance. */
  Ground DUNES = Terrain::dunes;

  /** A field of soft drifts. */
  Ground SNOW = Terrain::snow;

  /** A pavement, from which stairs climb towards -z beside a wall. */
  Ground STAIRS = Masonry.STAIRS.asGround();

  /** Of the highest surface there. */
  float height(float x, float z);

  /** Sets {@code normal} to that surface's, of unit length, and returns it. */
  default Vector3f normal(float x, float z, Vector3f normal) {
    return normal(x, z, 1f / 64, normal);
  }

  /** The same for the mean slope within {@code reach} of the point. */
  default Vector3f normal(float x, float z, float reach, Vector3f normal) {
    return normal
        .set(
            height(x - reach, z) - height(x + reach, z),
            2 * reach,
            height(x, z - reach) - height(x, z + reach))
        .normalize();
  }

  /**
   * Whether a short, straight path runs into the ground; if so, {@code contact} says where. One
   * that both starts and ends under the ground meets it at once, straight above its start.
   */
  default boolean collide(
      float x0, float y0, float z0, float x1, float y1, float z1, Contact contact) {
    float after = y1 - height(x1, z1);
    if (!(after < 0)) {
      return false;
    }
    float before = y0 - height(x0, z0);
    // Over one step of a simulation the ground is as good as a plane.
    float along = before > 0 ? before / (before - after) : 0;
    float x = x0 + along * (x1 - x0);
    float z = z0 + along * (z1 - z0);
    contact.set(along, x, height(x, z), z);
    normal(x, z, contact.normal());
    return true;
  }
}
