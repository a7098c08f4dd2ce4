package dev.noodler.preview.render;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.gl.Texture;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts the target with all that is not the mesh, and supplies that as the scene's colour and
 * depth. It is deferred: surfaces are drawn again only when the camera moves, and their light only
 * when that or a shadow does.
 */
final class CourtyardPass implements Pass {
  /** The tangent of half the angle that the sun covers, and that the studio's key light does. */
  private static final double SUN_SIZE = 0.014;

  private static final double KEY_LIGHT_SIZE = 0.09;

  private final ScreenShaders screen;
  private final Layers layers;
  private final Contact contact;

  CourtyardPass(ScreenShaders screen, Layers layers) {
    this.screen = screen;
    this.layers = layers;
    this.contact = new Contact(screen, layers);
  }

  @Override
  public void draw(Frame frame) {
    if (frame.courtyard().parts().isEmpty() && !frame.shot().readsScene()) {
      BoundProgram sky = withSky(frame, List.of(), "backdrop.frag");
      frame.target().bindAndClearDepth();
      screen.drawInBands(sky, false);
      return;
    }
    Framebuffer surfaces = surfaces(frame);
    Texture depth = surfaces.texture(2);
    Texture color = light(frame, surfaces);
    frame.engine().supply(EngineUniform.SCENE_COLOR, () -> color);
    frame.engine().supply(EngineUniform.SCENE_DEPTH, () -> depth);

    BoundProgram copy = frame.engine().bind(screen.program("camera.glsl", "courtyard-copy.frag"));
    frame.target().bind();
    screen.drawInBands(copy, true);
  }

  private Framebuffer surfaces(Frame frame) {
    BoundProgram program =
        screen.program(
            frame.courtyard().parts(),
            List.of(
                "camera.glsl",
                "courtyard-shape.glsl",
                "courtyard-paint.glsl",
                "courtyard-surfaces.frag"));
    Layer layer = layer("surfaces", Framebuffer.Kind.SURFACES, frame);
    return screen.show(layer, placed(frame.engine().bind(program), frame.courtyard())).buffer();
  }

  private Texture light(Frame frame, Framebuffer surfaces) {
    Shot shot = frame.shot();
    Courtyard yard = frame.courtyard();
    boolean studio = shot.preview().scene() == Scene.STUDIO;
    boolean touches = yard.isUnderMesh() && frame.caster().isPresent();
    List<String> defined = new ArrayList<>(yard.parts());
    if (touches) {
      defined.add("CONTACT");
    }
    if (frame.shadowCaster().isPresent()) {
      defined.add("SHADOW");
    }
    if (studio) {
      defined.add("STUDIO");
    }
    BoundProgram lit =
        placed(withSky(frame, defined, "courtyard-shape.glsl", "courtyard-light.frag"), yard)
            .with("albedos", surfaces.texture(0))
            .with("normals", surfaces.texture(1))
            .with("depths", surfaces.texture(2))
            .with("sunSize", studio ? KEY_LIGHT_SIZE : SUN_SIZE);
    BoundProgram program = touches ? contact.bind(lit, frame, frame.caster().get()) : lit;
    if (!shot.shader().reads(EngineUniform.SCENE_COLOR)) {
      return screen.show(layer("light", Framebuffer.Kind.FILTERED, frame), program).texture();
    }
    Layer layer = layer("light", Framebuffer.Kind.MIPMAPPED, frame);
    return layer
        .show(
            program,
            () -> {
              screen.drawInBands(program, false);
              layer.texture().generateMipmaps();
            })
        .texture();
  }

  /** A shader that can call the functions of {@code distance.glsl}. */
  private BoundProgram withSky(Frame frame, List<String> defined, String... files) {
    List<String> macros = new ArrayList<>(defined);
    if (frame.shot().preview().fog().density() > 0) {
      macros.add("FOG");
    }
    List<String> all = new ArrayList<>(List.of("camera.glsl", "distance.glsl"));
    all.addAll(List.of(files));
    return frame
        .engine()
        .bind(frame.sky().program(screen, macros, all))
        .with("dither", frame.forDisplay() ? 1 : 0)
        .with("density", frame.density());
  }

  private static BoundProgram placed(BoundProgram program, Courtyard yard) {
    return program
        .with("origin", yard.center().x(), yard.floorHeight(), yard.center().z())
        .with(
            "poolSize",
            yard.halfSize().x(),
            Courtyard.SHEET_HEIGHT + Courtyard.FREEBOARD,
            yard.halfSize().z())
        .with("freeboard", Courtyard.FREEBOARD);
  }

  private Layer layer(String purpose, Framebuffer.Kind kind, Frame frame) {
    return layers.get(purpose, kind, frame.shot().width(), frame.shot().height());
  }
}
