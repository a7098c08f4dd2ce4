package dev.noodler.preview.render;

import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.gl.Texture;

/**
 * The glow around what is far brighter than white. Its width is a share of the picture's, at any
 * size. It is exactly 0 in a picture with nothing that bright.
 */
final class Bloom {
  /** About how many texels the shorter side of the sharpest level has. */
  private static final int SIDE = 128;

  private static final int LEVELS = 5;

  private final ScreenShaders screen;
  private final Layers layers;

  Bloom(ScreenShaders screen, Layers layers) {
    this.screen = screen;
    this.layers = layers;
  }

  /** {@code bright} reads the target, by {@code bloom-bright.frag}. */
  Texture of(Framebuffer target, BoundProgram bright) {
    int width = target.layout().width();
    int height = target.layout().height();
    double scale = Math.min(1, (double) SIDE / Math.min(width, height));
    int across = (int) Math.round(width * scale);
    int up = (int) Math.round(height * scale);
    Texture first =
        draw(
            "bloom down",
            across,
            up,
            0,
            bright.with("block", (double) width / across, (double) height / up));
    return widen(first, across, up, 0);
  }

  /** The mean of this level and of all that are smaller. */
  private Texture widen(Texture sharp, int across, int up, int level) {
    if (level == LEVELS - 1) {
      return sharp;
    }
    BoundProgram down = screen.program("bloom-tent.glsl", "bloom-down.frag").with("source", sharp);
    Texture wide = widen(draw("bloom down", across, up, level + 1, down), across, up, level + 1);
    BoundProgram mix =
        screen
            .program("bloom-tent.glsl", "bloom-up.frag")
            .with("source", wide)
            .with("sharp", sharp)
            .with("share", 1.0 / (LEVELS - level));
    return draw("bloom up", across, up, level, mix);
  }

  private Texture draw(String purpose, int across, int up, int level, BoundProgram program) {
    Layer layer =
        layers.get(
            purpose + level,
            Framebuffer.Kind.FILTERED,
            Math.max(1, across >> level),
            Math.max(1, up >> level));
    return screen.show(layer, program).texture();
  }
}
