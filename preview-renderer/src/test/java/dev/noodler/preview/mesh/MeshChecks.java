package dev.noodler.preview.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.engine.Attribute;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/** Measures a mesh against the meaning of its attributes. */
final class MeshChecks {
  private MeshChecks() {}

  /** The share of corners whose normal, tangent and bitangent follow the winding, u and v. */
  static double shareOfTrueFrames(Mesh mesh) {
    int good = 0;
    DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      Vector3d face = mesh.faceNormal(triangle).normalize();
      // Solves for the surface's steps along u and v, as the columns of a matrix.
      Matrix3d steps =
          new Matrix3d(mesh.edge(triangle, 1), mesh.edge(triangle, 2), face)
              .mul(
                  new Matrix3d(
                          uvEdge(mesh, triangle, 1),
                          uvEdge(mesh, triangle, 2),
                          new Vector3d(0, 0, 1))
                      .invert());
      Vector3d alongU = steps.getColumn(0, new Vector3d()).normalize();
      Vector3d alongV = steps.getColumn(1, new Vector3d()).normalize();
      for (int i = 0; i < 3; i++) {
        int vertex = mesh.corner(triangle, i);
        Vector3d normal = mesh.vector(vertex, Attribute.NORMAL);
        Vector3d tangent = mesh.vector(vertex, Attribute.TANGENT);
        Vector3d bitangent =
            new Vector3d(normal).cross(tangent).mul(mesh.get(vertex, Attribute.TANGENT, 3));
        Stream.of(normal, tangent, bitangent).forEach(axis -> lengths.accept(axis.length()));
        good +=
            normal.dot(face) > 0.7 && tangent.dot(alongU) > 0.7 && bitangent.dot(alongV) > 0.5
                ? 1
                : 0;
      }
    }
    assertThat(new double[] {lengths.getMin(), lengths.getMax()})
        .containsOnly(new double[] {1}, within(1e-5));
    return good / (3.0 * mesh.triangleCount());
  }

  static List<Vector3d> positions(Mesh mesh) {
    return Arrays.stream(mesh.indices())
        .distinct()
        .mapToObj(vertex -> mesh.vector(vertex, Attribute.POSITION))
        .toList();
  }

  static Vector3d uvEdge(Mesh mesh, int triangle, int corner) {
    int from = mesh.corner(triangle, 0);
    int to = mesh.corner(triangle, corner);
    return new Vector3d(
        mesh.get(to, Attribute.UV, 0) - mesh.get(from, Attribute.UV, 0),
        mesh.get(to, Attribute.UV, 1) - mesh.get(from, Attribute.UV, 1),
        0);
  }
}
