package dev.noodler.preview.mesh;

import static dev.noodler.preview.mesh.Curves.lerp;

import dev.noodler.codegen.engine.Attribute;
import org.joml.Vector3d;

/**
 * A flag that sags from its pole towards +x. Colour set 1 holds the point on the pole that each
 * vertex hangs from, and set 2 the cloth stretched flat, facing +z.
 */
final class Flag {
  private static final double POLE_X = -0.62;
  private static final double POLE_RADIUS = 0.018;
  private static final double TOP = 0.8;
  private static final double WIDTH = 1.35;
  private static final double HEIGHT = 0.9;

  private Flag() {}

  static Mesh mesh() {
    Mesh flag = Grid.of(54, 36).shaped(Flag::sagging);
    for (int vertex = 0; vertex < flag.vertexCount(); vertex++) {
      Vector3d flat = flat(flag.get(vertex, Attribute.UV, 0), flag.get(vertex, Attribute.UV, 1));
      flag.set(vertex, Attribute.COLOR1, POLE_X, flat.y, 0, 1);
      flag.set(vertex, Attribute.COLOR2, flat, 1);
    }
    Mesh pole = Grid.of(16, 4).shaped((u, v) -> turned(u, POLE_RADIUS, lerp(-0.97, TOP + 0.05, v)));
    pole.addAll(
        Grid.of(24, 4)
            .shaped(
                (u, v) ->
                    turned(
                        u,
                        Curves.table(v, 0.13, 0.125, 0.06, 0.03, POLE_RADIUS),
                        Curves.table(v, -1, -0.975, -0.955, -0.92, -0.85))));
    pole.addAll(
        Grid.withPoles(16, 10)
            .shaped((u, v) -> Curves.onSphere(u, v).mul(0.042).add(POLE_X, TOP + 0.08, 0)));
    for (int vertex = 0; vertex < pole.vertexCount(); vertex++) {
      Vector3d position = pole.vector(vertex, Attribute.POSITION);
      pole.set(vertex, Attribute.COLOR1, POLE_X, position.y, 0, 0);
      pole.set(vertex, Attribute.COLOR2, position);
    }
    flag.addAll(pole);
    return flag;
  }

  private static Vector3d turned(double u, double radius, double height) {
    return Curves.heading(Curves.around(u)).mul(radius).add(POLE_X, height, 0);
  }

  private static Vector3d flat(double u, double v) {
    return new Vector3d(POLE_X + POLE_RADIUS + WIDTH * u, TOP - HEIGHT * (1 - v), 0);
  }

  /** The cloth swings down, and the slack gathers in folds that fan from the top corner. */
  private static Vector3d sagging(double u, double v) {
    double out = WIDTH * u;
    double down = HEIGHT * (1 - v);
    double fold = Math.sin(10 * Math.atan2(down + 0.15, out + 0.15));
    double free = out / (out + 0.3);
    return flat(0, v)
        .add(
            0.55 * (1 - Math.exp(-1.5 * out)) * (1 - 0.35 * down) + 0.03 * out,
            -0.84 * out * (1 - 0.5 * down * (1 - 0.3 * u)),
            0.08 * fold * free);
  }
}
