package dev.noodler.game;

import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA16F;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_CUBE_MAP_POSITIVE_X;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_CUBE_MAP_SEAMLESS;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAX_LEVEL;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGenerateMipmap;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexParameteri;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.noodler.runtime.Engine;
import java.util.function.Consumer;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.lwjgl.system.MemoryUtil;

/** Draws the sky into the cube maps that light every material. */
final class Skylight {
  private static final int SIDE = 128;
  private static final int LEVELS = 6;
  private static final int IRRADIANCE_SIDE = 8;

  /** For each face, the way that it looks and its up. */
  private static final float[][] FACES = {
    {1, 0, 0, 0, -1, 0},
    {-1, 0, 0, 0, -1, 0},
    {0, 1, 0, 0, 0, 1},
    {0, -1, 0, 0, 0, -1},
    {0, 0, 1, 0, -1, 0},
    {0, 0, -1, 0, -1, 0}
  };

  private final Matrix4fc lens = new Matrix4f().perspective((float) Math.PI / 2, 1, 1, 1000);
  private final int framebuffer = glGenFramebuffers();
  private final int sharp = cube(SIDE, LEVELS + 1);
  private final int environment = cube(SIDE, LEVELS);
  private final int irradiance = cube(IRRADIANCE_SIDE, 1);
  private final Filter blur = new Filter("blur.frag");

  void capture(Engine engine, Runnable drawSky) {
    eachFace(
        sharp,
        SIDE,
        0,
        view -> {
          engine.camera(view, lens);
          drawSky.run();
        });
    glBindTexture(GL_TEXTURE_CUBE_MAP, sharp);
    glGenerateMipmap(GL_TEXTURE_CUBE_MAP);
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    for (int level = 0; level < LEVELS; level++) {
      blur(environment, SIDE, level, level / (LEVELS - 1f));
    }
    // At roughness 1 the lobe is Lambert's cosine.
    blur(irradiance, IRRADIANCE_SIDE, 0, 1);
    engine
        .texture("nd_environment", environment)
        .set("nd_environmentLevels", LEVELS)
        .texture("nd_irradiance", irradiance);
  }

  private void blur(int cube, int side, int level, float roughness) {
    eachFace(
        cube,
        side,
        level,
        view ->
            blur.run(
                GL_TEXTURE_CUBE_MAP, sharp, lens.mul(view, new Matrix4f()).invert(), roughness));
  }

  private void eachFace(int cube, int side, int level, Consumer<Matrix4fc> draw) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glViewport(0, 0, side >> level, side >> level);
    for (int face = 0; face < FACES.length; face++) {
      float[] f = FACES[face];
      glFramebufferTexture2D(
          GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, cube, level);
      draw.accept(new Matrix4f().lookAlong(f[0], f[1], f[2], f[3], f[4], f[5]));
    }
  }

  private static int cube(int side, int levels) {
    int cube = glGenTextures();
    glBindTexture(GL_TEXTURE_CUBE_MAP, cube);
    for (int face = 0; face < FACES.length; face++) {
      glTexImage2D(
          GL_TEXTURE_CUBE_MAP_POSITIVE_X + face,
          0,
          GL_RGBA16F,
          side,
          side,
          0,
          GL_RGBA,
          GL_FLOAT,
          MemoryUtil.NULL);
    }
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MAX_LEVEL, levels - 1);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glGenerateMipmap(GL_TEXTURE_CUBE_MAP);
    return cube;
  }
}
