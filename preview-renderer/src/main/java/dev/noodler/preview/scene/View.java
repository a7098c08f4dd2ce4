package dev.noodler.preview.scene;

import dev.noodler.graph.type.Value;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** The camera's matrices for one frame. */
final class View {
  /**
   * The cotangent of half the angle across the frame's shorter side, about 28 degrees. As a power
   * of two it takes the quad's corners to the frame's with no rounding.
   */
  private static final double FOCAL_LENGTH = 4;

  /** In metres, how far behind the target things are still drawn. */
  private static final double DEPTH_BEHIND = 100;

  /** The near plane, as a fraction of the distance to the target. */
  private static final double NEAR = 1.0 / 32;

  private final double yaw;
  private final double pitch;
  private final double distance;
  private final Matrix4d worldToView;
  private final Matrix4d viewToClip;

  View(Camera rest, OrbitCamera orbit, int width, int height) {
    double shorter = Math.min(width, height);
    double frameHeight = 2 * rest.distance() / FOCAL_LENGTH * height / shorter;
    yaw = orbit.yaw() + rest.yaw();
    // The resting pitch fades towards the poles, so that the orbit reaches both and passes neither.
    pitch = orbit.pitch() + rest.pitch() * (1 - Math.abs(orbit.pitch()) / (Math.PI / 2));
    distance = rest.distance() * orbit.distance();
    worldToView =
        new Matrix4d()
            .translation(orbit.panX() * frameHeight, -orbit.panY() * frameHeight, -distance)
            .rotateX(pitch)
            .rotateY(-yaw)
            .translate(new Vector3d(rest.target().toArray()).negate());
    double near = near();
    double right = near / FOCAL_LENGTH * (width / shorter);
    double top = near / FOCAL_LENGTH * (height / shorter);
    viewToClip = new Matrix4d().setFrustum(-right, right, -top, top, near, distance + DEPTH_BEHIND);
  }

  /** The camera that has this view with no orbit. */
  Camera camera() {
    Vector3d target = viewToWorld().transformPosition(new Vector3d(0, 0, -distance));
    return new Camera(yaw, pitch, distance, Value.floats(target.x, target.y, target.z));
  }

  /** How far the near plane is, in metres. */
  double near() {
    return distance * NEAR;
  }

  Matrix4d worldToView() {
    return new Matrix4d(worldToView);
  }

  Matrix4d viewToWorld() {
    return worldToView().invert();
  }

  Matrix4d worldToClip() {
    return new Matrix4d(viewToClip).mul(worldToView);
  }
}
