package dev.noodler.game;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glDrawArraysInstanced;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import java.util.Arrays;

/** Triangles on the GPU, with attributes at the locations that {@code docs/engine.md} gives. */
final class Mesh {
  /** Position, normal, tangent and UV. */
  private static final int[] WIDTHS = {3, 3, 4, 2};

  private static final int FLOATS = Arrays.stream(WIDTHS).sum();

  private final int array = glGenVertexArrays();
  private final int vertices;

  Mesh(float[] data) {
    vertices = data.length / FLOATS;
    glBindVertexArray(array);
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ARRAY_BUFFER, data, GL_STATIC_DRAW);
    long offset = 0;
    for (int location = 0; location < WIDTHS.length; location++) {
      glEnableVertexAttribArray(location);
      glVertexAttribPointer(
          location, WIDTHS[location], GL_FLOAT, false, Float.BYTES * FLOATS, Float.BYTES * offset);
      offset += WIDTHS[location];
    }
  }

  void bind() {
    glBindVertexArray(array);
  }

  void draw() {
    draw(1);
  }

  void draw(int instances) {
    bind();
    glDrawArraysInstanced(GL_TRIANGLES, 0, vertices, instances);
  }
}
