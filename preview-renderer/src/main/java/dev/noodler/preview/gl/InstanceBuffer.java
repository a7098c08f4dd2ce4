package dev.noodler.preview.gl;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glDisableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glDrawElementsInstanced;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glVertexAttribDivisor;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import java.nio.FloatBuffer;
import java.util.List;
import org.lwjgl.BufferUtils;

/** Records of floats on the GPU, each of which draws a mesh once. */
public final class InstanceBuffer implements Resource {
  /** The least number of attributes that OpenGL 3.3 offers. */
  private static final int LOCATIONS = 16;

  /** An attribute that takes {@code width} floats of each record, from {@code offset} on. */
  public record Slot(int location, int offset, int width) {}

  private final int array = glGenVertexArrays();
  private final int buffer = glGenBuffers();
  private final FloatBuffer held;
  private long revision;

  /** With room for so many floats. */
  public InstanceBuffer(int capacity) {
    held = BufferUtils.createFloatBuffer(capacity).limit(0);
  }

  /** Takes the floats that remain in {@code records}, and leaves its position alone. */
  public void fill(FloatBuffer records) {
    if (!held.equals(records)) {
      held.clear().put(records.duplicate()).flip();
      glBindBuffer(GL_ARRAY_BUFFER, buffer);
      glBufferData(GL_ARRAY_BUFFER, held, GL_STREAM_DRAW);
      revision++;
    }
  }

  /** Changes only when its floats do. */
  public long revision() {
    return revision;
  }

  /** One of its floats. */
  public float get(int index) {
    return held.get(index);
  }

  /** Makes one draw call, for {@code count} records of {@code stride} floats. */
  public void draw(MeshBuffers mesh, List<Slot> slots, int stride, int count) {
    glBindVertexArray(array);
    for (int location = 0; location < LOCATIONS; location++) {
      glDisableVertexAttribArray(location);
      glVertexAttribDivisor(location, 0);
    }
    mesh.attach();
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    for (Slot slot : slots) {
      glEnableVertexAttribArray(slot.location());
      glVertexAttribDivisor(slot.location(), 1);
      glVertexAttribPointer(
          slot.location(),
          slot.width(),
          GL_FLOAT,
          false,
          Float.BYTES * stride,
          (long) Float.BYTES * slot.offset());
    }
    glDrawElementsInstanced(GL_TRIANGLES, 3 * mesh.triangleCount(), GL_UNSIGNED_INT, 0, count);
  }

  @Override
  public long bytes() {
    return 2L * Float.BYTES * held.capacity();
  }

  @Override
  public void delete() {
    glDeleteVertexArrays(array);
    glDeleteBuffers(buffer);
  }
}
