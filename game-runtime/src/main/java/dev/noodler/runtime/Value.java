package dev.noodler.runtime;

import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_CUBE_MAP_SEAMLESS;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindSampler;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glUniform1fv;
import static org.lwjgl.opengl.GL33C.glUniform1iv;
import static org.lwjgl.opengl.GL33C.glUniform1uiv;
import static org.lwjgl.opengl.GL33C.glUniform2fv;
import static org.lwjgl.opengl.GL33C.glUniform2iv;
import static org.lwjgl.opengl.GL33C.glUniform2uiv;
import static org.lwjgl.opengl.GL33C.glUniform3fv;
import static org.lwjgl.opengl.GL33C.glUniform3iv;
import static org.lwjgl.opengl.GL33C.glUniform3uiv;
import static org.lwjgl.opengl.GL33C.glUniform4fv;
import static org.lwjgl.opengl.GL33C.glUniform4iv;
import static org.lwjgl.opengl.GL33C.glUniform4uiv;
import static org.lwjgl.opengl.GL33C.glUniformMatrix2fv;
import static org.lwjgl.opengl.GL33C.glUniformMatrix2x3fv;
import static org.lwjgl.opengl.GL33C.glUniformMatrix2x4fv;
import static org.lwjgl.opengl.GL33C.glUniformMatrix3fv;
import static org.lwjgl.opengl.GL33C.glUniformMatrix3x2fv;
import static org.lwjgl.opengl.GL33C.glUniformMatrix3x4fv;
import static org.lwjgl.opengl.GL33C.glUniformMatrix4fv;
import static org.lwjgl.opengl.GL33C.glUniformMatrix4x2fv;
import static org.lwjgl.opengl.GL33C.glUniformMatrix4x3fv;

import java.util.Arrays;
import java.util.Objects;
import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;

/** What a uniform is set to. It never changes, so a program that has it need not be told again. */
sealed interface Value {
  Type type();

  /** A texture object, which is sampled by its own settings. */
  record Texture(Type type, int id) implements Value {
    void bind(int unit) {
      glActiveTexture(GL_TEXTURE0 + unit);
      glBindTexture(type.kind().target, id);
      glBindSampler(unit, 0);
      if (type.kind() == Type.Kind.SAMPLER_CUBE) {
        glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
      }
    }
  }

  /** A scalar, a vector, or a matrix row by row. */
  final class Numbers implements Value {
    private final Type type;
    private final float[] floats;
    private final int[] ints;

    Numbers(Type type, double... components) {
      this.type = type;
      boolean whole = type.kind() != Type.Kind.FLOAT;
      floats = new float[whole ? 0 : components.length];
      ints = new int[whole ? components.length : 0];
      for (int i = 0; i < floats.length; i++) {
        floats[i] = (float) components[i];
      }
      // By way of long, so that a uint above the largest int keeps its bits.
      Arrays.setAll(ints, i -> (int) (long) components[i]);
    }

    static Numbers read(Type type, Node json) {
      double[] components = json.numbers().toArray();
      if (!type.holds(components)) {
        throw json.isNot("a " + type);
      }
      return new Numbers(type, components);
    }

    static double[] rows(Matrix4fc matrix) {
      double[] rows = new double[16];
      Arrays.setAll(rows, i -> matrix.get(i % 4, i / 4));
      return rows;
    }

    @Override
    public Type type() {
      return type;
    }

    boolean isNegative() {
      return floats[0] < 0;
    }

    /** Sets a uniform of the program in use. */
    void upload(int location) {
      if (type.rows() > 1) {
        uploadMatrix(location);
      } else if (type.kind() == Type.Kind.FLOAT) {
        switch (floats.length) {
          case 1 -> glUniform1fv(location, floats);
          case 2 -> glUniform2fv(location, floats);
          case 3 -> glUniform3fv(location, floats);
          default -> glUniform4fv(location, floats);
        }
      } else if (type.kind() == Type.Kind.UINT) {
        switch (ints.length) {
          case 1 -> glUniform1uiv(location, ints);
          case 2 -> glUniform2uiv(location, ints);
          case 3 -> glUniform3uiv(location, ints);
          default -> glUniform4uiv(location, ints);
        }
      } else {
        switch (ints.length) {
          case 1 -> glUniform1iv(location, ints);
          case 2 -> glUniform2iv(location, ints);
          case 3 -> glUniform3iv(location, ints);
          default -> glUniform4iv(location, ints);
        }
      }
    }

    /** OpenGL names a matrix by its columns first. */
    private void uploadMatrix(int location) {
      switch (10 * type.columns() + type.rows()) {
        case 22 -> glUniformMatrix2fv(location, true, floats);
        case 23 -> glUniformMatrix2x3fv(location, true, floats);
        case 24 -> glUniformMatrix2x4fv(location, true, floats);
        case 32 -> glUniformMatrix3x2fv(location, true, floats);
        case 33 -> glUniformMatrix3fv(location, true, floats);
        case 34 -> glUniformMatrix3x4fv(location, true, floats);
        case 42 -> glUniformMatrix4x2fv(location, true, floats);
        case 43 -> glUniformMatrix4x3fv(location, true, floats);
        default -> glUniformMatrix4fv(location, true, floats);
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Numbers that
          && type.equals(that.type)
          && Arrays.equals(floats, that.floats)
          && Arrays.equals(ints, that.ints);
    }

    @Override
    public int hashCode() {
      return Objects.hash(type, Arrays.hashCode(floats), Arrays.hashCode(ints));
    }
  }
}
