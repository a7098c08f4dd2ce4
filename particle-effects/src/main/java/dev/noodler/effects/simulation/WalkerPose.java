package dev.noodler.effects.simulation;

import org.joml.Quaternionfc;
import org.joml.Vector3fc;

/**
 * Where the walker is, in world space.
 *
 * @param hips the point between them
 * @param heading the way it faces, from +z towards +x
 * @param scale its size, where at 1 it is a grown person
 */
public record WalkerPose(Vector3fc hips, float heading, float scale, Foot left, Foot right) {
  /**
   * One foot.
   *
   * @param sole the middle of its underside
   * @param turn from a foot that stands on level ground with its toes towards -z
   */
  public record Foot(Vector3fc sole, Quaternionfc turn) {}
}
