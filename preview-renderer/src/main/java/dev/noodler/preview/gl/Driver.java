package dev.noodler.preview.gl;

import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.GL_RENDERER;
import static org.lwjgl.opengl.GL33C.GL_VERSION;
import static org.lwjgl.opengl.GL33C.glGetError;
import static org.lwjgl.opengl.GL33C.glGetString;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.lwjgl.opengl.GL33C;

/** What the current context's driver is, and what it has to say. */
public final class Driver {
  /** Drivers count names up from 1, so none comes after this many unused ones. */
  private static final int LONGEST_GAP = 20_000;

  private Driver() {}

  /** How many uniforms of four floats each stage may have. */
  public static int uniformLimit() {
    return Math.min(
            GL33C.glGetInteger(GL33C.GL_MAX_VERTEX_UNIFORM_COMPONENTS),
            GL33C.glGetInteger(GL33C.GL_MAX_FRAGMENT_UNIFORM_COMPONENTS))
        / 4;
  }

  /** How many objects are alive in the context, found by asking about each name. */
  public static int objectCount() {
    return Stream.<IntPredicate>of(
            GL33C::glIsProgram,
            GL33C::glIsShader,
            GL33C::glIsTexture,
            GL33C::glIsSampler,
            GL33C::glIsBuffer,
            GL33C::glIsVertexArray,
            GL33C::glIsFramebuffer,
            GL33C::glIsRenderbuffer)
        .mapToInt(Driver::count)
        .sum();
  }

  private static int count(IntPredicate isAlive) {
    int count = 0;
    int last = 0;
    for (int name = 1; name - last < LONGEST_GAP; name++) {
      if (isAlive.test(name)) {
        count++;
        last = name;
      }
    }
    return count;
  }

  /** The renderer and its version of OpenGL. */
  public static String description() {
    return glGetString(GL_RENDERER) + ", OpenGL " + glGetString(GL_VERSION);
  }

  /** Whether it is Mesa's rasteriser, which draws on the processor. */
  public static boolean isLlvmpipe() {
    return description().contains("llvmpipe");
  }

  /** The resource just made, unless the driver ran out of room for it; it is then deleted. */
  static <T extends Resource> Result<T> accepted(T resource, String what) {
    if (glGetError() == GL_NO_ERROR) {
      return Result.of(resource);
    }
    resource.delete();
    return Result.failure(
        Diagnostic.error(
            Place.WHOLE, "the graphics driver has no room for " + what + ". Use a smaller one."));
  }

  /** The value, unless the driver has refused a call since it was last asked. */
  public static <T> Result<T> unlessRefused(T value) {
    int error = glGetError();
    return error == GL_NO_ERROR
        ? Result.of(value)
        : Result.failure(
            Diagnostic.error(
                Place.WHOLE,
                "the graphics driver refused to draw (OpenGL error 0x"
                    + Integer.toHexString(error)
                    + " on "
                    + description()
                    + "). Try a smaller size or a newer driver."));
  }
}
