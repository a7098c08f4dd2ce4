package dev.noodler.preview.mesh;

import dev.noodler.codegen.engine.Attribute;
import java.nio.IntBuffer;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIVector3D;

/** One of a file's meshes, as a node places it, with the attributes that the file gave. */
record Part(Mesh mesh, boolean hasUvs, boolean hasTangents) {
  /** Copies a mesh out of Assimp, which has already turned glTF's v to run upwards. */
  static Part of(AIMesh source, Matrix4d transform, VertexSets sets) {
    AIVector3D.Buffer positions = source.mVertices();
    AIVector3D.Buffer normals = source.mNormals();
    AIVector3D.Buffer tangents = source.mTangents();
    AIVector3D.Buffer bitangents = source.mBitangents();
    Matrix3d forNormals = transform.normal(new Matrix3d());
    Mesh mesh = new Mesh();
    for (int i = 0; i < source.mNumVertices(); i++) {
      int vertex = mesh.addVertex();
      mesh.set(vertex, Attribute.POSITION, transform.transformPosition(vector(positions.get(i))));
      if (normals != null) {
        mesh.set(
            vertex, Attribute.NORMAL, forNormals.transform(vector(normals.get(i))).normalize());
      }
      if (tangents != null && bitangents != null) {
        Vector3d tangent = transform.transformDirection(vector(tangents.get(i))).normalize();
        Vector3d bitangent = transform.transformDirection(vector(bitangents.get(i)));
        double side = mesh.vector(vertex, Attribute.NORMAL).cross(tangent).dot(bitangent);
        mesh.setTangent(vertex, tangent, side < 0 ? -1 : 1);
      }
    }
    sets.copy(source, mesh);
    boolean mirrored = transform.determinant3x3() < 0;
    for (AIFace face : source.mFaces()) {
      IntBuffer corners = face.mIndices();
      if (corners.remaining() == 3) {
        mesh.addTriangle(
            corners.get(0), corners.get(mirrored ? 2 : 1), corners.get(mirrored ? 1 : 2));
      }
    }
    boolean hasUvs = source.mTextureCoords(0) != null;
    // Splitting drops the vertices of no triangle, which must not count when the mesh is fitted.
    Mesh split = normals == null ? Creases.withNormals(mesh) : mesh.splitBy(1, triangle -> 0);
    return new Part(split, hasUvs, hasUvs && tangents != null);
  }

  /** The mesh with every attribute. */
  Mesh completed() {
    Completion.mendNormals(mesh);
    Mesh mapped = hasUvs ? mesh : Completion.withBoxUvs(mesh);
    Mesh whole = hasTangents ? mapped : Completion.withTangents(mapped);
    Completion.mendTangents(whole);
    return whole;
  }

  private static Vector3d vector(AIVector3D vector) {
    return new Vector3d(vector.x(), vector.y(), vector.z());
  }
}
