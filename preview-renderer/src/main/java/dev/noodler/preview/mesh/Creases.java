package dev.noodler.preview.mesh;

import dev.noodler.codegen.engine.Attribute;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/**
 * Gives normals to a mesh that has none: smooth, except across sharp edges. Assimp's own step
 * cannot do that where triangles share vertices, as they do in glTF.
 */
final class Creases {
  /** Faces more than 60 degrees apart meet in a sharp edge. Rounding must not split a hexagon. */
  private static final double LEAST_COSINE = Math.cos(Math.toRadians(60.1));

  /** Of a larger fan only a sample counts, which keeps the time linear. */
  private static final int MOST_NEIGHBOURS = 256;

  private record Shaded(int vertex, Vector3d normal) {}

  private final Mesh source;

  /** The corners of all triangles, sorted by place; those of a place begin at its start. */
  private final int[] corners;

  private final int[] starts;

  private Creases(Mesh source) {
    this.source = source;
    Map<Vector3d, Integer> numbers = new HashMap<>();
    int[] places = new int[source.vertexCount()];
    Arrays.setAll(
        places,
        vertex -> numbers.computeIfAbsent(Completion.place(source, vertex), any -> numbers.size()));
    int[] indices = source.indices();
    starts = new int[numbers.size() + 1];
    for (int vertex : indices) {
      starts[places[vertex]]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    corners = new int[indices.length];
    for (int corner = 0; corner < indices.length; corner++) {
      corners[--starts[places[indices[corner]]]] = corner;
    }
  }

  /** A copy with a vertex for each side of a sharp edge, and none that no triangle uses. */
  static Mesh withNormals(Mesh source) {
    return new Creases(source).split();
  }

  private Mesh split() {
    Mesh mesh = new Mesh();
    int[] indices = new int[corners.length];
    for (int place = 0; place + 1 < starts.length; place++) {
      int start = starts[place];
      int count = starts[place + 1] - start;
      int sampled = Math.min(count, MOST_NEIGHBOURS);
      List<Vector3d> around =
          IntStream.range(0, sampled)
              .mapToObj(i -> weighted(corners[start + (int) ((long) i * count / sampled)]))
              .toList();
      Map<Shaded, Integer> copies = new HashMap<>();
      for (int i = start; i < start + count; i++) {
        int corner = corners[i];
        Shaded shaded =
            new Shaded(
                source.corner(corner / 3, corner % 3),
                blend(source.faceNormal(corner / 3), around));
        indices[corner] =
            copies.computeIfAbsent(shaded, any -> mesh.addCopy(source, shaded.vertex()));
        mesh.set(indices[corner], Attribute.NORMAL, shaded.normal());
      }
    }
    for (int i = 0; i < indices.length; i += 3) {
      mesh.addTriangle(indices[i], indices[i + 1], indices[i + 2]);
    }
    return mesh;
  }

  /**
   * A face's normal, as long as its angle at a corner, so that how a polygon was cut has no say.
   */
  private Vector3d weighted(int corner) {
    Vector3d at = position(corner, 0);
    double angle = position(corner, 1).sub(at).angle(position(corner, 2).sub(at));
    return source.faceNormal(corner / 3).normalize(angle);
  }

  private Vector3d position(int corner, int further) {
    return source.vector(source.corner(corner / 3, (corner + further) % 3), Attribute.POSITION);
  }

  /** A face of no area has no direction and fails each test; {@link Completion} mends its own. */
  private static Vector3d blend(Vector3d face, List<Vector3d> around) {
    face.normalize();
    Vector3d sum = new Vector3d();
    for (Vector3d other : around) {
      if (face.dot(other) > LEAST_COSINE * other.length()) {
        sum.add(other);
      }
    }
    return sum.normalize();
  }
}
