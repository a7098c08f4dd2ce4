package dev.noodler.game;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.GL_TRUE;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glUniform1f;
import static org.lwjgl.opengl.GL33C.glUniformMatrix4fv;
import static org.lwjgl.opengl.GL33C.glUseProgram;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.joml.Matrix4fc;

/** One of the game's own shaders, which fills the bound target from a texture. */
final class Filter {
  private final int program = glCreateProgram();
  private final int noVertices = glGenVertexArrays();

  Filter(String fragment) {
    attach(GL_VERTEX_SHADER, "screen.vert");
    attach(GL_FRAGMENT_SHADER, fragment);
    glLinkProgram(program);
    if (glGetProgrami(program, GL_LINK_STATUS) != GL_TRUE) {
      throw new IllegalStateException(fragment + ": " + glGetProgramInfoLog(program));
    }
  }

  private void attach(int stage, String file) {
    try (InputStream text = requireNonNull(Filter.class.getResourceAsStream(file))) {
      int shader = glCreateShader(stage);
      glShaderSource(shader, new String(text.readAllBytes(), StandardCharsets.UTF_8));
      glCompileShader(shader);
      glAttachShader(program, shader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each shader says what it makes of the matrix and the amount. */
  void run(int target, int texture, Matrix4fc matrix, float amount) {
    glUseProgram(program);
    glUniformMatrix4fv(glGetUniformLocation(program, "matrix"), false, matrix.get(new float[16]));
    glUniform1f(glGetUniformLocation(program, "amount"), amount);
    glBindTexture(target, texture);
    glDisable(GL_BLEND);
    glDisable(GL_CULL_FACE);
    glDisable(GL_DEPTH_TEST);
    glBindVertexArray(noVertices);
    glDrawArrays(GL_TRIANGLES, 0, 3);
  }
}
