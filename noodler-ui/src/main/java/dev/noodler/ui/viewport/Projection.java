package dev.noodler.ui.viewport;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.scene.Shot;
import java.util.Optional;
import javafx.geometry.Point2D;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector4d;

/**
 * Goes between the world and a shot's frame, in which (0, 0) is the top left and (1, 1) the bottom
 * right.
 */
final class Projection {
  /** In metres from the origin. Near the horizon a pixel spans more ground than this. */
  private static final double FARTHEST = 20;

  private final Matrix4d worldToClip = new Matrix4d();

  Projection(Shot shot) {
    Value byRows = shot.engineValue(EngineUniform.WORLD_TO_CLIP).orElseThrow();
    worldToClip.set(byRows.toArray()).transpose();
  }

  /** Where a point is seen; nowhere if it is outside the frame. */
  Optional<Point2D> of(Value point) {
    Vector4d clip =
        worldToClip.transform(new Vector4d(point.get(0), point.get(1), point.get(2), 1));
    return Math.max(Math.abs(clip.x), Math.abs(clip.y)) < clip.w
        ? Optional.of(new Point2D(0.5 + clip.x / clip.w / 2, 0.5 - clip.y / clip.w / 2))
        : Optional.empty();
  }

  /** The point at a height that is seen at a spot, unless the spot is past the horizon. */
  Optional<Value> atHeight(double height, Point2D spot) {
    Matrix4d clipToWorld = worldToClip.invert(new Matrix4d());
    double x = 2 * spot.getX() - 1;
    double y = 1 - 2 * spot.getY();
    Vector3d near = clipToWorld.transformProject(new Vector3d(x, y, -1));
    Vector3d ray = clipToWorld.transformProject(new Vector3d(x, y, 0)).sub(near);
    double along = (height - near.y) / ray.y;
    Vector3d hit = near.fma(along, ray);
    return along > 0 && hit.length() < FARTHEST
        ? Optional.of(Value.floats(millimetres(hit.x), height, millimetres(hit.z)))
        : Optional.empty();
  }

  private static double millimetres(double metres) {
    return Math.rint(metres * 1000) / 1000;
  }
}
