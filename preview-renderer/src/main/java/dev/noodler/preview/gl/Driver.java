package dev.noodler.preview.gl;

import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.GL_RENDERER;
import static org.lwjgl.opengl.GL33C.GL_VERSION;
import static org.lwjgl.opengl.GL33C.glGetError;
import static org.lwjgl.opengl.GL33C.glGetString;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;

/** What the current context's driver is, and what it has to say. */
public final class Driver {
  private Driver() {}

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
