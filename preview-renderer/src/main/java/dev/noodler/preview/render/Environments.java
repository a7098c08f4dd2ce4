package dev.noodler.preview.render;

import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_CUBE_MAP_POSITIVE_X;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.gl.Cache;
import dev.noodler.preview.gl.Texture;
import dev.noodler.preview.scene.Shot;
import java.util.List;
import java.util.function.Supplier;

/** Each sky's light as cube maps, made when a shader first reads them and then kept. */
final class Environments {
  private static final int SIDE = 256;
  private static final int IRRADIANCE_SIDE = 16;

  /** For level 1. Each later level has a wider lobe, and a quarter of the texels to pay for. */
  private static final int FEWEST_SAMPLES = 48;

  private static final int MOST_SAMPLES = 512;

  /** An image may hold lamps far smaller and brighter than any built-in scene's. */
  private static final int MORE_FOR_AN_IMAGE = 4;

  /** Samples along a face's side that miss no texel of the largest image. */
  private static final int IMAGE_TAPS = 768;

  private enum Use {
    SOURCE,
    ENVIRONMENT,
    IRRADIANCE
  }

  /** The program holds just what the sky's radiance depends on. */
  private record Key(Use use, BoundProgram radiance) {}

  private final ScreenShaders screen;
  private final int framebuffer = glGenFramebuffers();
  private final Cache<Key, Texture> cubes = new Cache<>(24, 64 << 20);

  Environments(ScreenShaders screen) {
    this.screen = screen;
  }

  /** Radiance, blurred at each level by GGX for a roughness from 0 to 1. */
  Texture environment(Sky sky) {
    return cached(Use.ENVIRONMENT, sky, () -> prefilter(sky));
  }

  Texture irradiance(Sky sky) {
    return cached(Use.IRRADIANCE, sky, () -> convolve(sky));
  }

  /** Ends a frame, and frees what no longer fits. */
  void trim() {
    cubes.trim();
  }

  private Texture cached(Use use, Sky sky, Supplier<Texture> make) {
    return cubes.get(new Key(use, radiance(sky, SIDE)), () -> Result.of(make.get())).orElseThrow();
  }

  private Texture prefilter(Sky sky) {
    Texture cube = Texture.hdrCube(SIDE, Shot.ENVIRONMENT_LEVELS);
    drawFaces(radiance(sky, SIDE), cube, 0, SIDE);
    for (int level = 1; level < Shot.ENVIRONMENT_LEVELS; level++) {
      double roughness = (double) level / (Shot.ENVIRONMENT_LEVELS - 1);
      int samples = Math.min(MOST_SAMPLES, FEWEST_SAMPLES << (level - 1));
      drawFaces(blur(sky, roughness, samples), cube, level, SIDE >> level);
    }
    return cube;
  }

  /** At roughness 1 GGX is uniform, and all that is left of the lobe is Lambert's cosine. */
  private Texture convolve(Sky sky) {
    Texture cube = Texture.hdrCube(IRRADIANCE_SIDE, 1);
    drawFaces(blur(sky, 1, MOST_SAMPLES), cube, 0, IRRADIANCE_SIDE);
    return cube;
  }

  /** The unblurred radiance with plain mipmaps, which the blurs sample. */
  private Texture source(Sky sky) {
    int side = SIDE / 2;
    Texture cube = Texture.hdrCube(side, Integer.numberOfTrailingZeros(side) + 1);
    drawFaces(radiance(sky, side), cube, 0, side);
    cube.generateMipmaps();
    return cube;
  }

  private BoundProgram radiance(Sky sky, int side) {
    return sky.program(
            screen, ScreenShaders.COVER, List.of(), List.of("cube-face.glsl", "sky.frag"))
        .withInt("taps", sky.image().isPresent() ? IMAGE_TAPS / side : 1)
        .with("texel", 2.0 / side);
  }

  private BoundProgram blur(Sky sky, double roughness, int samples) {
    return screen
        .program("cube-face.glsl", "prefilter.frag")
        .with("sky", cached(Use.SOURCE, sky, () -> source(sky)))
        .with("roughness", roughness)
        .with("overlap", sky.image().isPresent() ? 1 : 0)
        .withInt("samples", sky.image().isPresent() ? MORE_FOR_AN_IMAGE * samples : samples);
  }

  private void drawFaces(BoundProgram program, Texture cube, int level, int side) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glViewport(0, 0, side, side);
    for (int face = 0; face < Texture.CUBE_FACES; face++) {
      glFramebufferTexture2D(
          GL_FRAMEBUFFER,
          GL_COLOR_ATTACHMENT0,
          GL_TEXTURE_CUBE_MAP_POSITIVE_X + face,
          cube.id(),
          level);
      screen.draw(program.withInt("face", face));
    }
  }
}
