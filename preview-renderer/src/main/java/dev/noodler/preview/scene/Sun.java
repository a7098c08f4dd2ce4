package dev.noodler.preview.scene;

import dev.noodler.graph.type.Value;

/**
 * Where the sun stands. An image has its own sun, so there the yaw turns the whole image and the
 * pitch does nothing.
 *
 * @param yaw radians about +y, from +z towards +x
 * @param pitch radians above the horizon
 * @param intensity a factor on the scene's sunlight
 */
public record Sun(double yaw, double pitch, double intensity) {
  static Sun towards(double x, double y, double z) {
    return new Sun(Math.atan2(x, z), Math.atan2(y, Math.hypot(x, z)), 1);
  }

  /** Unit length, in world space, towards the sun. */
  public Value direction() {
    double level = Math.cos(pitch);
    return Value.floats(level * Math.sin(yaw), Math.sin(pitch), level * Math.cos(yaw));
  }
}
