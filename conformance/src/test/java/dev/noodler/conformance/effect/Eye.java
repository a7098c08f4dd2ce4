package dev.noodler.conformance.effect;

import dev.noodler.graph.type.Value;
import dev.noodler.preview.scene.Camera;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A pinhole camera as the manual describes the preview's, with none of the preview's code. */
record Eye(double yaw, double pitch, double distance, Vector3dc target) {
  /** Half the frame's side, at a depth of 1. */
  private static final double HALF = 0.25;

  Camera camera() {
    return new Camera(yaw, pitch, distance, Value.floats(target.x(), target.y(), target.z()));
  }

  /** Unit length, from the target to the eye. */
  Vector3d back() {
    double level = Math.cos(pitch);
    return new Vector3d(level * Math.sin(yaw), Math.sin(pitch), level * Math.cos(yaw));
  }

  Vector3d position() {
    return back().mul(distance).add(target);
  }

  /** Through a pixel's middle, counted from the lower left. It goes 1 m deep. */
  Vector3d ray(int x, int y) {
    Vector3d right = new Vector3d(Math.cos(yaw), 0, -Math.sin(yaw));
    return back()
        .negate()
        .fma(HALF * ((2.0 * x + 1) / Rig.SIDE - 1), right)
        .fma(HALF * ((2.0 * y + 1) / Rig.SIDE - 1), back().cross(right));
  }

  /** In metres, a pixel's side at a point's depth. */
  double pixelAt(Vector3dc point) {
    return 2 * HALF / Rig.SIDE * position().sub(point).dot(back());
  }
}
