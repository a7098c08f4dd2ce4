package dev.noodler.preview.mesh;

import static dev.noodler.preview.mesh.Curves.lerp;

import dev.noodler.codegen.engine.Attribute;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.joml.SimplexNoise;
import org.joml.Vector3d;

/**
 * A round patch of turf. Colour set 1 holds each blade's root, and set 2 the blade trodden flat.
 */
final class Grass {
  private static final int BLADES = 2600;
  private static final double SOIL = -0.15;
  private static final double SOIL_DEPTH = 0.04;

  private Grass() {}

  static Mesh mesh() {
    Mesh patch = soil();
    Random random = new Random(3);
    for (int i = 0; i < BLADES; i++) {
      double radius = 0.95 * Math.sqrt((i + 0.5) / BLADES);
      Vector3d root =
          Curves.heading(i * Curves.GOLDEN_ANGLE)
              .mul(radius)
              .add(0.03 * (random.nextDouble() - 0.5), SOIL, 0.03 * (random.nextDouble() - 0.5));
      patch.addAll(blade(root, random));
    }
    return patch;
  }

  /** A low slab with a rounded edge, mapped from above. */
  private static Mesh soil() {
    Mesh soil =
        Grid.withPoles(48, 4)
            .shaped(
                (u, v) ->
                    Curves.heading(Curves.around(u))
                        .mul(Curves.table(v, 0, 1, 0.99, 0.96, 0))
                        .add(0, SOIL - SOIL_DEPTH * Curves.table(v, 1, 1, 0.3, 0, 0), 0));
    for (int vertex = 0; vertex < soil.vertexCount(); vertex++) {
      Vector3d position = soil.vector(vertex, Attribute.POSITION);
      soil.set(vertex, Attribute.COLOR1, position);
      soil.set(vertex, Attribute.COLOR2, position);
    }
    return soil.fill(Attribute.UV2, 0.5, 0);
  }

  private static Mesh blade(Vector3d root, Random random) {
    double tuft = SimplexNoise.noise((float) (2.2 * root.x), (float) (2.2 * root.z));
    double edge = Curves.smoothstep(1.1, 0.6, Math.hypot(root.x, root.z));
    double length =
        (0.33 + 0.07 * tuft) * lerp(0.65, 1.2, random.nextDouble()) * lerp(0.5, 1, edge);
    double width = lerp(0.016, 0.026, random.nextDouble());
    // Neighbours lean, and so fall, much the same way: a footprint looks combed.
    double bearing = 1.2 + 0.9 * tuft + 0.8 * random.nextGaussian();
    Vector3d out = Curves.heading(bearing);
    double lean = lerp(0.1, 0.65, random.nextDouble());
    Grid.Form standing = strip(root, out, width, length, 0.1 * lean, 0.6, lean, 1 - 0.4 * lean);
    Grid.Form trodden = strip(root, out, width, length, 0.3, 0.2, 0.98, 0.15 * random.nextDouble());
    Mesh blade = Grid.of(1, 3).shaped(standing);
    for (int vertex = 0; vertex < blade.vertexCount(); vertex++) {
      double u = blade.get(vertex, Attribute.UV, 0);
      double v = blade.get(vertex, Attribute.UV, 1);
      blade.set(vertex, Attribute.COLOR2, trodden.at(u, v), 1);
      blade.set(vertex, Attribute.UV2, lerp(lerp(0.7, 0.25, edge), 1, v), 0);
    }
    return blade.fill(Attribute.COLOR1, root, 1).fill(Attribute.UV1, random.nextDouble(), 0);
  }

  /**
   * A tapering blade whose front is the side that ends up on top.
   *
   * @param pose how far out and up its elbow is, and then its tip, in lengths
   */
  private static Grid.Form strip(
      Vector3d root, Vector3d out, double width, double length, double... pose) {
    DoubleFunction<Vector3d> midrib =
        Curves.arc(
            root,
            new Vector3d(root).fma(length * pose[0], out).add(0, length * pose[1], 0),
            new Vector3d(root).fma(length * pose[2], out).add(0, length * pose[3], 0));
    Vector3d across = new Vector3d(out).cross(Curves.UP);
    return (u, v) -> midrib.apply(v).fma(width * (u - 0.5) * (1 - 0.94 * v * v * v), across);
  }
}
