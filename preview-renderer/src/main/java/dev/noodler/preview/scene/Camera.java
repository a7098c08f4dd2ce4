package dev.noodler.preview.scene;

import dev.noodler.graph.type.Value;

/**
 * Where the camera stands. An {@link OrbitCamera} moves it on from there.
 *
 * @param yaw radians about +y, from +z towards +x
 * @param pitch radians; positive looks from above
 * @param distance metres from the target
 * @param target the point in the middle of the frame, in world space
 */
public record Camera(double yaw, double pitch, double distance, Value target) {
  /** The view that suits a mesh. */
  public static Camera of(MeshSource mesh) {
    MeshSource.Viewpoint usual = mesh.viewpoint();
    return new Camera(usual.yaw(), usual.pitch(), usual.distance(), Value.floats(0, 0, 0));
  }
}
