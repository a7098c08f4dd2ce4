package dev.noodler.preview.render;

import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.scene.Preview;
import java.util.ArrayList;
import java.util.List;

/** Turns a frame's linear samples into sRGB pixels, top row first. */
final class ToneMapper {
  private final ScreenShaders screen;
  private final Layers layers;
  private final Bloom bloom;

  ToneMapper(ScreenShaders screen, Layers layers) {
    this.screen = screen;
    this.layers = layers;
    this.bloom = new Bloom(screen, layers);
  }

  Framebuffer draw(Frame frame) {
    Preview preview = frame.shot().preview();
    List<String> defined = new ArrayList<>();
    boolean jagged = frame.density() == 1 && !isMultisampled(frame);
    if (jagged) {
      defined.add("MARK_MESH");
    }
    frame.grade().ifPresent(any -> defined.add("GRADED"));
    if (preview.bloom() > 0) {
      defined.add("BLOOM");
    }
    BoundProgram program = reading(frame, defined, "tone-map.frag");
    if (frame.grade().isPresent()) {
      Grade grade = frame.grade().get();
      program =
          program
              .with("table", grade.table())
              .with("least", grade.least())
              .with("most", grade.most());
    }
    if (preview.bloom() > 0) {
      BoundProgram bright = reading(frame, List.of(), "bloom-bright.frag");
      program =
          program.with("glow", bloom.of(frame.target(), bright)).with("bloom", preview.bloom());
    }
    Framebuffer mapped = show("tone-mapped", frame, program);
    return jagged
        ? show(
            "edge-filtered",
            frame,
            screen
                .program("edge-filter.frag")
                .with("picture", mapped.texture(0))
                .with("depth", frame.target().texture(1)))
        : mapped;
  }

  private Framebuffer show(String purpose, Frame frame, BoundProgram program) {
    int width = frame.shot().width() / frame.density();
    int height = frame.shot().height() / frame.density();
    return screen
        .show(layers.get(purpose, Framebuffer.Kind.DISPLAY, width, height), program)
        .buffer();
  }

  private static boolean isMultisampled(Frame frame) {
    return frame.target().layout().kind() == Framebuffer.Kind.SMOOTH;
  }

  /** A shader that can call the functions of {@code samples.glsl}. */
  private BoundProgram reading(Frame frame, List<String> defined, String file) {
    List<String> macros = new ArrayList<>(defined);
    if (isMultisampled(frame)) {
      macros.add("MULTISAMPLED");
    }
    macros.add("DENSITY " + frame.density());
    return screen
        .program(macros, List.of("samples.glsl", file))
        .with("scene", frame.target().texture(0))
        .with("exposure", frame.exposure());
  }
}
