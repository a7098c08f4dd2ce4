package dev.noodler.game;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;

/** Builds a mesh from boxes, balls and arches. Flat faces have UVs in metres. */
final class Shapes {
  private static final int SEGMENTS = 32;

  /** The two triangles of a quad. */
  private static final int[] CORNERS = {0, 1, 2, 0, 2, 3};

  private final List<Float> data = new ArrayList<>();

  Mesh build() {
    float[] floats = new float[data.size()];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = data.get(i);
    }
    return new Mesh(floats);
  }

  /** A box, by its middle and its size. */
  Shapes box(float x, float y, float z, float width, float height, float depth) {
    for (int face = 0; face < 6; face++) {
      int axis = face / 2;
      float sign = face % 2 == 0 ? 1 : -1;
      Vector3f[] corners = new Vector3f[4];
      for (int i = 0; i < 4; i++) {
        corners[i] =
            new Vector3f()
                .setComponent(axis, sign)
                .setComponent((axis + 1) % 3, i == 1 || i == 2 ? sign : -sign)
                .setComponent((axis + 2) % 3, i >= 2 ? 1 : -1)
                .mul(width / 2, height / 2, depth / 2)
                .add(x, y, z);
      }
      quad(corners);
    }
    return this;
  }

  /** The wall between a half circle round (x, y) and the height {@code top}. */
  Shapes arch(float x, float y, float z, float radius, float top, float depth) {
    float front = z + depth / 2;
    float back = z - depth / 2;
    for (int i = 0; i < SEGMENTS; i++) {
      Vector3f a =
          new Vector3f(-radius, 0, 0).rotateZ((float) -Math.PI * i / SEGMENTS).add(x, y, 0);
      Vector3f b =
          new Vector3f(-radius, 0, 0).rotateZ((float) -Math.PI * (i + 1) / SEGMENTS).add(x, y, 0);
      quad(at(a.x, a.y, front), at(b.x, b.y, front), at(b.x, top, front), at(a.x, top, front));
      quad(at(b.x, b.y, back), at(a.x, a.y, back), at(a.x, top, back), at(b.x, top, back));
      quad(at(a.x, a.y, back), at(b.x, b.y, back), at(b.x, b.y, front), at(a.x, a.y, front));
    }
    return this;
  }

  /** A ball of radius 1. */
  Shapes ball() {
    for (int cell = 0; cell < 2 * SEGMENTS * SEGMENTS; cell++) {
      int row = cell / (2 * SEGMENTS);
      int column = cell % (2 * SEGMENTS);
      for (int corner : CORNERS) {
        float u = (column + (corner == 1 || corner == 2 ? 1f : 0f)) / (2 * SEGMENTS);
        float v = (row + (corner >= 2 ? 1f : 0f)) / SEGMENTS;
        float turn = 2 * (float) Math.PI * u;
        Vector3f point = at(0, -1, 0).rotateX((float) -Math.PI * v).rotateY(turn);
        vertex(point, point, at(1, 0, 0).rotateY(turn), u, v);
      }
    }
    return this;
  }

  private void quad(Vector3f... corners) {
    Vector3f normal =
        corners[1]
            .sub(corners[0], new Vector3f())
            .cross(corners[3].sub(corners[0], new Vector3f()))
            .normalize();
    Vector3f tangent =
        Math.abs(normal.y) > 0.9999 ? at(1, 0, 0) : at(0, 1, 0).cross(normal).normalize();
    Vector3f bitangent = normal.cross(tangent, new Vector3f());
    for (int corner : CORNERS) {
      Vector3f point = corners[corner];
      vertex(point, normal, tangent, point.dot(tangent), point.dot(bitangent));
    }
  }

  private void vertex(Vector3f point, Vector3f normal, Vector3f tangent, float u, float v) {
    List.of(point, normal, tangent).forEach(each -> data.addAll(List.of(each.x, each.y, each.z)));
    data.addAll(List.of(1f, u, v));
  }

  private static Vector3f at(float x, float y, float z) {
    return new Vector3f(x, y, z);
  }
}
