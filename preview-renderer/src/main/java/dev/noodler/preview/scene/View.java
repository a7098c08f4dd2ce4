package dev.noodler.preview.scene;

import org.joml.Matrix4d;

/** The camera's matrices for one mesh and one frame. */
final class View {
  /**
   * The cotangent of half the angle across the frame's shorter side, about 28 degrees. As a power
   * of two it takes the quad's corners to the frame's with no rounding.
   */
  private static final double FOCAL_LENGTH = 4;

  /** In metres, how far behind the mesh's centre things are still drawn. */
  private static final double DEPTH_BEHIND = 100;

  /** The near plane, as a fraction of the distance to the mesh's centre. */
  private static final double NEAR = 1.0 / 32;

  private final Matrix4d worldToView;
  private final Matrix4d viewToClip;

  View(OrbitCamera camera, MeshSource mesh, int width, int height) {
    MeshSource.Viewpoint rest = mesh.viewpoint();
    double shorter = Math.min(width, height);
    double distance = rest.distance() * camera.distance();
    double frameHeight = 2 * rest.distance() / FOCAL_LENGTH * height / shorter;
    // The resting pitch fades towards the poles, so that the orbit reaches both and passes neither.
    double pitch = camera.pitch() + rest.pitch() * Math.cos(camera.pitch());
    worldToView =
        new Matrix4d()
            .translation(camera.panX() * frameHeight, -camera.panY() * frameHeight, -distance)
            .rotateX(pitch)
            .rotateY(-camera.yaw() - rest.yaw());
    double near = distance * NEAR;
    double right = near / FOCAL_LENGTH * (width / shorter);
    double top = near / FOCAL_LENGTH * (height / shorter);
    viewToClip = new Matrix4d().setFrustum(-right, right, -top, top, near, distance + DEPTH_BEHIND);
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
