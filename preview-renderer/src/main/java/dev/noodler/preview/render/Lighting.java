package dev.noodler.preview.render;

import dev.noodler.preview.scene.Scene;
import java.util.ArrayList;
import java.util.List;

/** Makes the preview's own shaders that see the sky, the fog and the light. */
final class Lighting {
  /** The tangent of half the angle that the sun covers, and that the studio's key light does. */
  private static final double SUN_SIZE = 0.014;

  private static final double KEY_LIGHT_SIZE = 0.09;

  private final ScreenShaders screen;

  Lighting(ScreenShaders screen) {
    this.screen = screen;
  }

  /** One that covers the frame, and can call the functions of {@code distance.glsl}. */
  BoundProgram distant(Frame frame, List<String> defined, String... files) {
    return program(
        frame,
        ScreenShaders.COVER,
        defined,
        List.of("camera.glsl", "fog.glsl", "distance.glsl"),
        files);
  }

  /** One that can call those of {@code light.glsl} too. */
  BoundProgram deferred(Frame frame, List<String> defined, String... files) {
    return lit(
        frame,
        ScreenShaders.COVER,
        defined,
        List.of("camera.glsl", "fog.glsl", "distance.glsl", "smoke.glsl", "light.glsl"),
        files);
  }

  /** One for a {@link Solid}, which can call those of {@code light.glsl}. */
  BoundProgram forward(Frame frame, List<String> defined, String... files) {
    return lit(
        frame,
        "solid.vert",
        defined,
        List.of("solid.glsl", "fog.glsl", "smoke.glsl", "light.glsl"),
        files);
  }

  private BoundProgram lit(
      Frame frame, String vertex, List<String> defined, List<String> shared, String... files) {
    boolean studio = frame.shot().preview().scene() == Scene.STUDIO;
    List<String> macros = new ArrayList<>(defined);
    macros.addAll(frame.engine().offered());
    if (studio) {
      macros.add("STUDIO");
    }
    return program(frame, vertex, macros, shared, files)
        .with("sunSize", studio ? KEY_LIGHT_SIZE : SUN_SIZE);
  }

  private BoundProgram program(
      Frame frame, String vertex, List<String> defined, List<String> shared, String... files) {
    List<String> macros = new ArrayList<>(defined);
    if (frame.shot().preview().fog().density() > 0) {
      macros.add("FOG");
    }
    List<String> all = new ArrayList<>(shared);
    all.addAll(List.of(files));
    return frame
        .engine()
        .bind(frame.sky().program(screen, vertex, macros, all))
        .with("dither", frame.forDisplay() ? 1 : 0)
        .with("density", frame.density());
  }
}
