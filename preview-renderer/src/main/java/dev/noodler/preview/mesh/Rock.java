package dev.noodler.preview.mesh;

import dev.noodler.codegen.engine.Attribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Quaterniond;
import org.joml.SimplexNoise;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A boulder: an ellipsoid with slabs broken off, then weathered. */
final class Rock {
  private static final int CELLS = 44;
  private static final int FRACTURES = 26;
  private static final long SEED = 12;
  private static final Vector3dc HALF_SIZE = new Vector3d(1.08, 0.92, 0.96);

  /** How sharp the edges between fractures are: the power of the norm that blends them. */
  private static final double SHARPNESS = 60;

  /** The middle of the main island of UVs, a little above the default camera. */
  private static final Vector3dc FRONT = new Vector3d(0, 0.55, 0.85).normalize();

  /** In radians from {@link #FRONT}, where the main island ends and the one behind begins. */
  private static final double SEAM = 1.85;

  /** Each is a plane's normal over its distance from the middle. */
  private final List<Vector3d> fractures = new ArrayList<>();

  private Rock() {
    Random random = new Random(SEED);
    for (int i = 0; i < FRACTURES; i++) {
      double height = 1 - 2 * (i + 0.5) / FRACTURES;
      Vector3d normal =
          Curves.heading(i * Curves.GOLDEN_ANGLE + random.nextDouble())
              .mul(Math.sqrt(1 - height * height))
              .add(0, height + 0.3 * (random.nextDouble() - 0.5), 0)
              .normalize();
      fractures.add(normal.div(Curves.lerp(0.76, 0.92, random.nextDouble())));
    }
    // The flat that it rests on.
    fractures.add(new Vector3d(0, -1 / 0.55, 0));
  }

  static Mesh mesh() {
    return mesh(CELLS);
  }

  /** With so many cells along each edge of the cube that it is made from. */
  static Mesh mesh(int cells) {
    Rock rock = new Rock();
    Mesh whole = new Mesh();
    for (BoxFace face : BoxFace.values()) {
      whole.addAll(
          Grid.of(cells, cells)
              .placed(
                  (mesh, vertex, u, v) ->
                      mesh.set(vertex, Attribute.POSITION, rock.surface(evenly(face.at(u, v))))));
    }
    return Completion.smoothed(unwrapped(whole));
  }

  /** Takes a point on the cube to the sphere, so that the cells keep much the same size. */
  private static Vector3d evenly(Vector3d onCube) {
    double eighth = Math.PI / 4;
    return new Vector3d(
            Math.tan(eighth * onCube.x), Math.tan(eighth * onCube.y), Math.tan(eighth * onCube.z))
        .normalize();
  }

  private Vector3d surface(Vector3d direction) {
    // Bending the direction keeps the fractures' edges from running straight.
    Vector3d bent =
        new Vector3d(noise(direction, 1.6, 3), noise(direction, 1.6, 7), noise(direction, 1.6, 13))
            .mul(0.025)
            .add(direction)
            .normalize();
    double sum = Math.pow(1 / 1.02, SHARPNESS);
    for (Vector3d fracture : fractures) {
      sum += Math.pow(Math.max(0, fracture.dot(bent)), SHARPNESS);
    }
    double radius = Math.pow(sum, -1 / SHARPNESS);
    // Tilted beds, of which the softer have worn back into ledges.
    double bed = 2.3 * (bent.y + 0.35 * bent.x) + 0.25 * noise(direction, 1.3, 19);
    double ledge = Curves.smoothstep(0.8, 1, bed - Math.floor(bed)) - (bed - Math.floor(bed));
    radius +=
        0.06 * ledge * Curves.smoothstep(-0.4, 0.5, noise(direction, 0.9, 23))
            - 0.014 * Math.abs(noise(direction, 2.4, 29))
            + 0.004 * noise(direction, 5.5, 31)
            + 0.002 * noise(direction, 11, 37);
    return direction.mul(radius + 0.06).mul(HALF_SIZE);
  }

  private static double noise(Vector3d point, double scale, double shift) {
    return SimplexNoise.noise(
        (float) (point.x * scale + shift), (float) (point.y * scale), (float) (point.z * scale));
  }

  /** Two round islands, in which distances from the middle are true. The image is 2 m across. */
  private static Mesh unwrapped(Mesh source) {
    Mesh mesh = source.splitBy(2, triangle -> isBehind(source, triangle) ? 1 : 0);
    Quaterniond toFront = new Quaterniond().rotationTo(FRONT, new Vector3d(0, 0, 1));
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      double side = isBehind(mesh, triangle) ? -1 : 1;
      for (int i = 0; i < 3; i++) {
        int vertex = mesh.corner(triangle, i);
        Vector3d local = mesh.vector(vertex, Attribute.POSITION).rotate(toFront);
        double sideways = Math.hypot(local.x, local.y);
        double scale = 0.42 * Math.atan2(sideways, side * local.z) / Math.max(sideways, 1e-9);
        mesh.set(vertex, Attribute.UV, 0.5 + side * scale * local.x, 0.5 + scale * local.y);
      }
    }
    return mesh;
  }

  private static boolean isBehind(Mesh mesh, int triangle) {
    return mesh.vector(mesh.corner(triangle, 0), Attribute.POSITION).angle(FRONT) > SEAM;
  }
}
