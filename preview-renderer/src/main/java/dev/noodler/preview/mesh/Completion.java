package dev.noodler.preview.mesh;

import dev.noodler.codegen.engine.Attribute;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;

/** Works out the attributes that a mesh lacks, or for which a file gave values of no use. */
final class Completion {
  private static final List<BoxFace> FACES = List.of(BoxFace.values());

  private Completion() {}

  /**
   * Derives normals and tangents from positions and UVs. Vertices in one place get one normal, so
   * that a seam does not show, and stays closed when it is offset.
   */
  static Mesh smoothed(Mesh source) {
    Map<Vector3d, Vector3d> sums = new HashMap<>();
    for (int triangle = 0; triangle < source.triangleCount(); triangle++) {
      Vector3d faceNormal = source.faceNormal(triangle);
      for (int i = 0; i < 3; i++) {
        sums.computeIfAbsent(place(source, source.corner(triangle, i)), place -> new Vector3d())
            .add(faceNormal);
      }
    }
    for (int vertex = 0; vertex < source.vertexCount(); vertex++) {
      Vector3d sum = sums.getOrDefault(place(source, vertex), new Vector3d());
      source.set(vertex, Attribute.NORMAL, new Vector3d(sum).normalize());
    }
    Mesh mesh = withTangents(source);
    mendTangents(mesh);
    return mesh;
  }

  /** Adding zero turns -0 into 0, which a map tells apart. */
  static Vector3d place(Mesh mesh, int vertex) {
    return mesh.vector(vertex, Attribute.POSITION).add(0, 0, 0);
  }

  /** Makes all normals unit length; one that has no direction takes its triangle's. */
  static void mendNormals(Mesh mesh) {
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      for (int i = 0; i < 3; i++) {
        int vertex = mesh.corner(triangle, i);
        Vector3d normal = mesh.vector(vertex, Attribute.NORMAL).normalize();
        if (!normal.isFinite()) {
          normal = mesh.faceNormal(triangle).normalize();
        }
        mesh.set(vertex, Attribute.NORMAL, normal.isFinite() ? normal : new Vector3d(0, 1, 0));
      }
    }
  }

  /** Projects UVs from the six sides of the box around the unit sphere. */
  static Mesh withBoxUvs(Mesh source) {
    Mesh mesh =
        source.splitBy(
            FACES.size(), triangle -> FACES.indexOf(BoxFace.facing(source.faceNormal(triangle))));
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      BoxFace face = BoxFace.facing(mesh.faceNormal(triangle));
      for (int i = 0; i < 3; i++) {
        int vertex = mesh.corner(triangle, i);
        Vector3d half = mesh.vector(vertex, Attribute.POSITION).mul(0.5);
        mesh.set(vertex, Attribute.UV, half.dot(face.right()) + 0.5, half.dot(face.up()) + 0.5);
      }
    }
    return mesh;
  }

  /**
   * Derives tangents from the UVs. Vertices on a seam where the UVs are mirrored are split first,
   * as the two sides' tangents would cancel there.
   */
  static Mesh withTangents(Mesh source) {
    Mesh mesh = source.splitBy(2, triangle -> uvArea(source, triangle) < 0 ? 1 : 0);
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      mesh.set(vertex, Attribute.TANGENT, 0, 0, 0, 1);
    }
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      double sign = Math.signum(uvArea(mesh, triangle));
      Vector3d faceNormal = mesh.faceNormal(triangle);
      Vector3d alongU =
          mesh.edge(triangle, 1)
              .mul(uvStep(mesh, triangle, 2, 1))
              .fma(-uvStep(mesh, triangle, 1, 1), mesh.edge(triangle, 2))
              .normalize(sign * faceNormal.length());
      for (int i = 0; i < 3 && sign != 0 && alongU.isFinite(); i++) {
        int vertex = mesh.corner(triangle, i);
        boolean againstWinding = faceNormal.dot(mesh.vector(vertex, Attribute.NORMAL)) < 0;
        mesh.setTangent(
            vertex,
            mesh.vector(vertex, Attribute.TANGENT).add(alongU),
            againstWinding ? -sign : sign);
      }
    }
    return mesh;
  }

  /** Makes all tangents unit length and square to their normals. */
  static void mendTangents(Mesh mesh) {
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      Vector3d normal = mesh.vector(vertex, Attribute.NORMAL);
      Vector3d tangent = mesh.vector(vertex, Attribute.TANGENT).normalize();
      tangent.fma(-tangent.dot(normal), normal);
      if (!tangent.isFinite() || tangent.length() < 1e-3) {
        tangent = BoxFace.facing(normal).up().cross(normal);
      }
      mesh.set(vertex, Attribute.TANGENT, tangent.normalize());
    }
  }

  /** Twice a triangle's area in UV space; negative where the image is mirrored. */
  private static double uvArea(Mesh mesh, int triangle) {
    return uvStep(mesh, triangle, 1, 0) * uvStep(mesh, triangle, 2, 1)
        - uvStep(mesh, triangle, 2, 0) * uvStep(mesh, triangle, 1, 1);
  }

  private static double uvStep(Mesh mesh, int triangle, int corner, int component) {
    return (double) mesh.get(mesh.corner(triangle, corner), Attribute.UV, component)
        - mesh.get(mesh.corner(triangle, 0), Attribute.UV, component);
  }
}
