package dev.noodler.preview.mesh;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The curves that built-in meshes are drawn with. */
final class Curves {
  static final Vector3dc UP = new Vector3d(0, 1, 0);

  /** In radians. Things placed this far apart round an axis never line up. */
  static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private Curves() {}

  static double lerp(double from, double to, double t) {
    return from + (to - from) * t;
  }

  static double smoothstep(double from, double to, double x) {
    double t = Math.max(0, Math.min(1, (x - from) / (to - from)));
    return t * t * (3 - 2 * t);
  }

  /** Straight lines through values that are spaced evenly over 0 to 1. */
  static double table(double t, double... values) {
    double place = t * (values.length - 1);
    int first = Math.min((int) place, values.length - 2);
    return lerp(values[first], values[first + 1], place - first);
  }

  /** The level direction at an angle from +z towards +x. */
  static Vector3d heading(double angle) {
    return new Vector3d(Math.sin(angle), 0, Math.cos(angle));
  }

  /**
   * The angle round a closed grid: 0 in the middle, and the very same on both sides of the seam.
   */
  static double around(double u) {
    return 2 * Math.PI * (u % 1 - 0.5);
  }

  /** The point on the unit sphere, with the seam at -z and each pole exactly one point. */
  static Vector3d onSphere(double u, double v) {
    return heading(around(u)).mul(Math.sin(Math.PI * (v % 1))).add(0, -Math.cos(Math.PI * v), 0);
  }

  /** A quadratic Bézier curve. */
  static DoubleFunction<Vector3d> arc(Vector3dc from, Vector3dc towards, Vector3dc to) {
    return t -> new Vector3d(from).lerp(towards, t).lerp(new Vector3d(towards).lerp(to, t), t);
  }

  /** The unit direction in which a path runs. */
  static Vector3d along(DoubleFunction<Vector3d> path, double t) {
    return path.apply(Math.min(1, t + 1e-3)).sub(path.apply(Math.max(0, t - 1e-3))).normalize();
  }

  /** An open tube round a path that turns by less than a right angle. v runs along it. */
  static Grid.Form tube(DoubleFunction<Vector3d> path, DoubleUnaryOperator radius) {
    Vector3d side = BoxFace.facing(along(path, 0.5)).right();
    return (u, v) -> {
      Vector3d axis = along(path, v);
      Vector3d out = new Vector3d(side).cross(axis).normalize();
      return path.apply(v)
          .fma(radius.applyAsDouble(v), out.rotateAxis(around(u), axis.x, axis.y, axis.z));
    };
  }
}
