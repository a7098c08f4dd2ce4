package dev.noodler.preview.mesh;

import static dev.noodler.preview.mesh.Curves.table;

import dev.noodler.codegen.engine.Attribute;
import java.util.Random;
import org.joml.Vector3d;

/**
 * Gulls that glide towards +z on level wings. Colour set 1 holds the middle of each. UV set 3
 * numbers the vertices of its wings, as the columns of a key-frame texture.
 */
final class Flock {
  private static final int BIRDS = 44;
  private static final double HALF_SPAN = 0.2;

  /** Cells from wing tip to wing tip, and from a wing's front edge to its back. */
  private static final int SPAN_CELLS = 16;

  private static final int CHORD_CELLS = 2;

  private Flock() {}

  static Mesh mesh() {
    Random random = new Random(4);
    Mesh flock = new Mesh();
    for (Vector3d point : Scatter.inBall(BIRDS, random)) {
      // The middle is left clear, so that the flock can wheel round it.
      double out = Math.hypot(point.x, point.z);
      double spread = Curves.lerp(0.3, 0.9, out) / out;
      Vector3d pivot = point.mul(spread, 0.8, spread);
      Mesh bird = wings();
      bird.addAll(body());
      bird.move(position -> position.add(pivot));
      flock.addAll(
          bird.fill(Attribute.COLOR1, pivot, 1).fill(Attribute.UV1, random.nextDouble(), 0));
    }
    return flock;
  }

  /** One flat sheet. u runs towards +x, and v from the front edge to the back. */
  private static Mesh wings() {
    Mesh wings =
        Grid.of(SPAN_CELLS, CHORD_CELLS)
            .shaped(
                (u, v) -> {
                  double out = Math.abs(2 * u - 1);
                  double front = table(out, 0.12, 0.13, 0.17, 0.21, 0.21, 0.16, 0.08, -0.03, -0.19);
                  double back =
                      table(out, -0.17, -0.16, -0.13, -0.1, -0.08, -0.09, -0.12, -0.16, -0.2);
                  return new Vector3d(2 * u - 1, 0, Curves.lerp(front, back, v)).mul(HALF_SPAN);
                });
    for (int vertex = 0; vertex < wings.vertexCount(); vertex++) {
      long column = Math.round(wings.get(vertex, Attribute.UV, 0) * SPAN_CELLS);
      long row = Math.round(wings.get(vertex, Attribute.UV, 1) * CHORD_CELLS);
      wings.set(vertex, Attribute.UV3, (double) (row * (SPAN_CELLS + 1) + column), 1);
    }
    return wings;
  }

  /** v runs from the end of the fanned tail to the tip of the bill. */
  private static Mesh body() {
    return Grid.withPoles(8, 9)
        .shaped(
            (u, v) -> {
              double angle = Curves.around(u);
              double z = table(v, -0.53, -0.5, -0.32, -0.14, 0.06, 0.22, 0.31, 0.38, 0.42, 0.52);
              double wide = table(v, 0, 0.12, 0.05, 0.08, 0.09, 0.06, 0.055, 0.042, 0.018, 0);
              double tall = table(v, 0, 0.008, 0.03, 0.07, 0.09, 0.06, 0.055, 0.042, 0.018, 0);
              return new Vector3d(-wide * Math.sin(angle), tall * Math.cos(angle) - 0.035, z)
                  .mul(HALF_SPAN);
            });
  }
}
