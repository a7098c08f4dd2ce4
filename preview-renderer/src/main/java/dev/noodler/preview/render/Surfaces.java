package dev.noodler.preview.render;

import dev.noodler.effects.ground.Block;
import dev.noodler.effects.ground.Masonry;
import dev.noodler.preview.gl.Framebuffer;
import java.util.List;

/** The ground's albedo, normal and depth at each pixel, in a framebuffer's first three textures. */
final class Surfaces {
  private final ScreenShaders screen;
  private final Layers layers;
  private final Bands bands;

  Surfaces(ScreenShaders screen, Layers layers, Bands bands) {
    this.screen = screen;
    this.layers = layers;
    this.bands = bands;
  }

  Framebuffer of(Frame frame) {
    return frame.land().map(land -> rasterised(frame, land)).orElseGet(() -> traced(frame));
  }

  private Framebuffer traced(Frame frame) {
    BoundProgram program =
        screen.program(
            frame.courtyard().parts(),
            List.of(
                "camera.glsl",
                "courtyard-shape.glsl",
                "courtyard-paint.glsl",
                "courtyard-surfaces.frag"));
    Layer layer = layers.get("surfaces", Framebuffer.Kind.SURFACES, frame);
    return screen.show(layer, frame.courtyard().place(frame.engine().bind(program))).buffer();
  }

  private Framebuffer rasterised(Frame frame, Land land) {
    List<Block> blocks = Masonry.STAIRS.blocks();
    BoundProgram program =
        frame
            .engine()
            .bind(
                screen.program(
                    "solid.vert",
                    List.of("LAND", "BLOCKS " + blocks.size()),
                    List.of(
                        "sky-common.glsl", "solid.glsl", land.kind().paint, "land-surfaces.frag")))
            .with("sunDirection", frame.sky().sunDirection());
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      program =
          program
              .with("blockLeast[" + i + "]", block.left(), 0, block.back())
              .with("blockMost[" + i + "]", block.right(), block.top(), block.front());
    }
    Draw draw = land.surface().draw(program);
    Layer layer = layers.get("surfaces", Framebuffer.Kind.SOLID_SURFACES, frame);
    return layer
        .show(
            draw,
            () -> {
              Framebuffer buffer = layer.buffer();
              buffer.bindAndClearDepth();
              buffer.clear(0, 0, 0, 0, 0);
              buffer.clear(1, 0, 1, 0, 1);
              buffer.clear(2, SceneCopies.NOTHING, 0, 0, 0);
              draw.prepare();
              bands.draw(draw.body()::draw);
            })
        .buffer();
  }
}
