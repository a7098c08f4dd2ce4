package dev.noodler.preview.render;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.gl.Texture;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps the scene's colour and depth up with the target. Each is copied only when a material reads
 * it, and at most once between two draws that change it.
 */
final class SceneCopies {
  /** In metres, the depth where there is only sky. */
  static final float NOTHING = 10_000;

  private final ScreenShaders screen;
  private final Layers layers;

  SceneCopies(ScreenShaders screen, Layers layers) {
    this.screen = screen;
    this.layers = layers;
  }

  /** To be called after a draw into the target. */
  void drawn(Frame frame, boolean wroteDepth) {
    frame.engine().supply(EngineUniform.SCENE_COLOR, () -> color(frame));
    if (wroteDepth) {
      frame.engine().supply(EngineUniform.SCENE_DEPTH, () -> depth(frame));
    }
  }

  private Texture color(Frame frame) {
    Texture copy = copy(frame, List.of(), 0, Framebuffer.Kind.MIPMAPPED);
    copy.generateMipmaps();
    return copy;
  }

  private Texture depth(Frame frame) {
    return copy(frame, List.of("METRES"), 1, Framebuffer.Kind.METRES);
  }

  private Texture copy(Frame frame, List<String> defined, int attachment, Framebuffer.Kind kind) {
    List<String> macros = new ArrayList<>(defined);
    if (frame.target().layout().kind() == Framebuffer.Kind.SMOOTH) {
      macros.add("MULTISAMPLED");
    }
    BoundProgram program =
        frame
            .engine()
            .bind(screen.program(macros, List.of("camera.glsl", "snapshot.frag")))
            .with("source", frame.target().texture(attachment));
    return screen.show(layers.get("scene copy", kind, frame), program).texture();
  }
}
