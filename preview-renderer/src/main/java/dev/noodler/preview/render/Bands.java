package dev.noodler.preview.render;

import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_VIEWPORT;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFinish;
import static org.lwjgl.opengl.GL33C.glGetIntegerv;
import static org.lwjgl.opengl.GL33C.glScissor;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a slow picture be given up part of the way. A draw cannot be interrupted, so each large one
 * is made as a few bands, with a pause between them to ask whether the picture is still wanted.
 */
final class Bands {
  /** A refined picture has four times the pixels, so one band is half of a quick one. */
  private static final int COUNT = 8;

  /** In pixels. A smaller target is drawn whole. */
  private static final int LEAST_AREA = 256 * 256;

  private @Nullable BooleanSupplier wanted;

  /** Draws a picture in bands, or throws {@link CancellationException} once it is not wanted. */
  <T> T whileWanted(BooleanSupplier isWanted, Supplier<T> picture) {
    wanted = isWanted;
    try {
      return picture.get();
    } finally {
      wanted = null;
    }
  }

  /** Runs a draw into the bound target. It may be run many times, and must only draw. */
  void draw(Runnable draw) {
    BooleanSupplier isWanted = wanted;
    if (isWanted == null) {
      draw.run();
      return;
    }
    int[] target = new int[4];
    glGetIntegerv(GL_VIEWPORT, target);
    int width = target[2];
    int height = target[3];
    int rows = width * height < LEAST_AREA ? height : (height + COUNT - 1) / COUNT;
    glEnable(GL_SCISSOR_TEST);
    try {
      for (int row = 0; row < height; row += rows) {
        glFinish();
        if (!isWanted.getAsBoolean()) {
          throw new CancellationException();
        }
        glScissor(0, row, width, rows);
        draw.run();
      }
    } finally {
      glDisable(GL_SCISSOR_TEST);
    }
  }
}
