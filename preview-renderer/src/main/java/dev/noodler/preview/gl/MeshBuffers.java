package dev.noodler.preview.gl;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glDrawElements;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.mesh.Bounds;
import dev.noodler.preview.mesh.Mesh;
import org.joml.Matrix4fc;

/** A mesh on the GPU, with every attribute at its fixed location. */
public final class MeshBuffers implements Resource {
  private final int array = glGenVertexArrays();
  private final int vertices = glGenBuffers();
  private final int indices = glGenBuffers();
  private final int indexCount;
  private final long bytes;
  private final Bounds bounds;
  private final Matrix4fc placement;

  private MeshBuffers(Mesh mesh) {
    bounds = mesh.bounds();
    placement = mesh.placement();
    indexCount = 3 * mesh.triangleCount();
    bytes =
        (long) Float.BYTES * Mesh.STRIDE * mesh.vertexCount() + (long) Integer.BYTES * indexCount;
    glBindVertexArray(array);
    glBindBuffer(GL_ARRAY_BUFFER, vertices);
    glBufferData(GL_ARRAY_BUFFER, mesh.vertices(), GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, mesh.indices(), GL_STATIC_DRAW);
    attach();
  }

  /** Makes the bound vertex array read this mesh. */
  void attach() {
    glBindBuffer(GL_ARRAY_BUFFER, vertices);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices);
    for (Attribute attribute : Attribute.values()) {
      glEnableVertexAttribArray(attribute.location());
      glVertexAttribPointer(
          attribute.location(),
          attribute.type().width(),
          GL_FLOAT,
          false,
          Float.BYTES * Mesh.STRIDE,
          (long) Float.BYTES * Mesh.offset(attribute));
    }
  }

  public static Result<MeshBuffers> upload(Mesh mesh) {
    return Driver.accepted(new MeshBuffers(mesh), "this mesh");
  }

  public int triangleCount() {
    return indexCount / 3;
  }

  public Bounds bounds() {
    return bounds;
  }

  /** See {@link Mesh#placement}. */
  public Matrix4fc placement() {
    return placement;
  }

  public void draw() {
    glBindVertexArray(array);
    glDrawElements(GL_TRIANGLES, indexCount, GL_UNSIGNED_INT, 0);
  }

  @Override
  public long bytes() {
    return bytes;
  }

  @Override
  public void delete() {
    glDeleteVertexArrays(array);
    glDeleteBuffers(vertices);
    glDeleteBuffers(indices);
  }
}
