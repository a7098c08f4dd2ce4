package dev.noodler.preview.mesh;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.engine.Attribute;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Indexed triangles whose vertices hold every attribute, interleaved. Only this package edits it.
 */
public final class Mesh {
  private static final Map<Attribute, Integer> OFFSETS = new EnumMap<>(Attribute.class);

  /** Floats in a vertex. */
  public static final int STRIDE;

  static {
    int floats = 0;
    for (Attribute attribute : Attribute.values()) {
      OFFSETS.put(attribute, floats);
      floats += attribute.type().width();
    }
    STRIDE = floats;
  }

  private float[] vertices = new float[64 * STRIDE];
  private int[] indices = new int[64 * 3];
  private int vertexCount;
  private int indexCount;
  private final Matrix4f placement = new Matrix4f();

  Mesh() {}

  /** Where an attribute starts within a vertex, in floats. */
  public static int offset(Attribute attribute) {
    return requireNonNull(OFFSETS.get(attribute));
  }

  public int vertexCount() {
    return vertexCount;
  }

  public int triangleCount() {
    return indexCount / 3;
  }

  /** What takes it to the unit sphere, where the scene wants it; for most meshes, nothing. */
  public Matrix4fc placement() {
    return new Matrix4f(placement);
  }

  /** The box round the mesh at rest, before its placement. */
  public Bounds bounds() {
    Vector3d least = new Vector3d(Double.POSITIVE_INFINITY);
    Vector3d most = new Vector3d(Double.NEGATIVE_INFINITY);
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      Vector3d position = vector(vertex, Attribute.POSITION);
      least.min(position);
      most.max(position);
    }
    return new Bounds(least, most);
  }

  /** A copy of the vertices. */
  public float[] vertices() {
    return Arrays.copyOf(vertices, vertexCount * STRIDE);
  }

  /** A copy of the indices, three to a triangle. */
  public int[] indices() {
    return Arrays.copyOf(indices, indexCount);
  }

  /** The vertex at corner 0, 1 or 2 of a triangle. */
  int corner(int triangle, int corner) {
    return indices[3 * triangle + corner];
  }

  float get(int vertex, Attribute attribute, int component) {
    return vertices[vertex * STRIDE + offset(attribute) + component];
  }

  /** The position, the normal, or the tangent without its sign. */
  Vector3d vector(int vertex, Attribute attribute) {
    return new Vector3d(
        get(vertex, attribute, 0), get(vertex, attribute, 1), get(vertex, attribute, 2));
  }

  /** The normal of a triangle, as long as twice its area. */
  Vector3d faceNormal(int triangle) {
    return edge(triangle, 1).cross(edge(triangle, 2));
  }

  /** From a triangle's first corner to another. */
  Vector3d edge(int triangle, int corner) {
    return vector(corner(triangle, corner), Attribute.POSITION)
        .sub(vector(corner(triangle, 0), Attribute.POSITION));
  }

  void set(int vertex, Attribute attribute, double... components) {
    for (int i = 0; i < components.length; i++) {
      vertices[vertex * STRIDE + offset(attribute) + i] = (float) components[i];
    }
  }

  void set(int vertex, Attribute attribute, Vector3d vector) {
    set(vertex, attribute, vector.x, vector.y, vector.z);
  }

  void set(int vertex, Attribute attribute, Vector3dc vector, double w) {
    set(vertex, attribute, vector.x(), vector.y(), vector.z(), w);
  }

  /** Gives every vertex the same value, and returns this mesh. */
  Mesh fill(Attribute attribute, double... components) {
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      set(vertex, attribute, components);
    }
    return this;
  }

  Mesh fill(Attribute attribute, Vector3dc vector, double w) {
    return fill(attribute, vector.x(), vector.y(), vector.z(), w);
  }

  /** Changes positions alone, so the change must turn nothing. */
  void move(UnaryOperator<Vector3d> change) {
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      set(vertex, Attribute.POSITION, change.apply(vector(vertex, Attribute.POSITION)));
    }
  }

  void place(Matrix4dc transform) {
    placement.set(transform);
  }

  void setTangent(int vertex, Vector3d direction, double sign) {
    set(vertex, Attribute.TANGENT, direction, sign);
  }

  /** Adds a white vertex whose other attributes are zero, and returns its index. */
  int addVertex() {
    if (vertexCount * STRIDE == vertices.length) {
      vertices = Arrays.copyOf(vertices, (vertexCount + vertexCount / 2) * STRIDE);
    }
    set(vertexCount, Attribute.COLOR, 1, 1, 1, 1);
    return vertexCount++;
  }

  void addTriangle(int a, int b, int c) {
    if (indexCount == indices.length) {
      indices = Arrays.copyOf(indices, 2 * indexCount);
    }
    indices[indexCount++] = a;
    indices[indexCount++] = b;
    indices[indexCount++] = c;
  }

  void addAll(Mesh part) {
    int first = vertexCount;
    for (int vertex = 0; vertex < part.vertexCount; vertex++) {
      addCopy(part, vertex);
    }
    for (int i = 0; i < part.triangleCount(); i++) {
      addTriangle(first + part.corner(i, 0), first + part.corner(i, 1), first + part.corner(i, 2));
    }
  }

  /** A copy in which triangles share a vertex only if they are in the same one of some groups. */
  Mesh splitBy(int groups, IntUnaryOperator groupOfTriangle) {
    Mesh split = new Mesh();
    int[] copies = new int[vertexCount * groups];
    Arrays.fill(copies, -1);
    int[] corners = new int[3];
    for (int triangle = 0; triangle < triangleCount(); triangle++) {
      int group = groupOfTriangle.applyAsInt(triangle);
      for (int i = 0; i < 3; i++) {
        int slot = corner(triangle, i) * groups + group;
        if (copies[slot] < 0) {
          copies[slot] = split.addCopy(this, corner(triangle, i));
        }
        corners[i] = copies[slot];
      }
      split.addTriangle(corners[0], corners[1], corners[2]);
    }
    return split;
  }

  /** Adds a copy of another mesh's vertex, and returns its index. */
  int addCopy(Mesh source, int vertex) {
    int copy = addVertex();
    System.arraycopy(source.vertices, vertex * STRIDE, vertices, copy * STRIDE, STRIDE);
    return copy;
  }
}
