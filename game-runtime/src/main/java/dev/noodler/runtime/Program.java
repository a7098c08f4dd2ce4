package dev.noodler.runtime;

import static org.lwjgl.opengl.GL33C.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_TRUE;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDeleteProgram;
import static org.lwjgl.opengl.GL33C.glDeleteShader;
import static org.lwjgl.opengl.GL33C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetShaderInfoLog;
import static org.lwjgl.opengl.GL33C.glGetShaderi;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUseProgram;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** A linked vertex and fragment shader. */
final class Program {
  /**
   * One of its uniforms. The driver is told only of changes, as most values are the same for draw
   * after draw.
   */
  static final class Uniform {
    private final int location;
    private Value.@Nullable Numbers value;
    private int unit;

    private Uniform(int location) {
      this.location = location;
    }

    void set(Value.Numbers numbers) {
      if (!numbers.equals(value)) {
        numbers.upload(location);
        value = numbers;
      }
    }

    void setUnit(int newUnit) {
      if (newUnit != unit) {
        glUniform1i(location, newUnit);
        unit = newUnit;
      }
    }
  }

  private final int id = glCreateProgram();
  private final Map<String, Uniform> uniforms = new HashMap<>();

  private Program() {}

  static Program compile(Folder.File vertex, Folder.File fragment) {
    Program program = new Program();
    try {
      program.attach(GL_VERTEX_SHADER, vertex);
      program.attach(GL_FRAGMENT_SHADER, fragment);
      glLinkProgram(program.id);
      if (glGetProgrami(program.id, GL_LINK_STATUS) != GL_TRUE) {
        throw fragment.fault(
            "the driver cannot link it: " + glGetProgramInfoLog(program.id).strip());
      }
      return program;
    } catch (BundleException e) {
      program.delete();
      throw e;
    }
  }

  private void attach(int stage, Folder.File file) {
    int shader = glCreateShader(stage);
    // LWJGL would copy a string to its own stack, which holds only 64 KiB.
    ByteBuffer text = file.copy();
    try (MemoryStack stack = MemoryStack.stackPush()) {
      glShaderSource(shader, stack.pointers(text), stack.ints(text.remaining()));
      glCompileShader(shader);
      if (glGetShaderi(shader, GL_COMPILE_STATUS) != GL_TRUE) {
        throw file.fault("the driver cannot compile it: " + glGetShaderInfoLog(shader).strip());
      }
      glAttachShader(id, shader);
    } finally {
      MemoryUtil.memFree(text);
      // Once attached, it lives for as long as the program does.
      glDeleteShader(shader);
    }
  }

  Uniform uniform(String identifier) {
    return uniforms.computeIfAbsent(
        identifier, any -> new Uniform(glGetUniformLocation(id, identifier)));
  }

  void use() {
    glUseProgram(id);
  }

  void delete() {
    glDeleteProgram(id);
  }
}
