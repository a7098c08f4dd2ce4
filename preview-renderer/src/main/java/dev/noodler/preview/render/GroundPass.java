package dev.noodler.preview.render;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.engine.Projection;
import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.gl.Texture;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Starts the target with the sky and the ground, and supplies that as the scene's colour and depth.
 * It is deferred: surfaces, then the particles that bend their normals, then light. Each of these
 * is drawn again only when what it reads has changed.
 */
final class GroundPass implements Pass {
  private final ScreenShaders screen;
  private final Layers layers;
  private final Lighting lighting;
  private final Contact contact;
  private final Surfaces surfaces;

  GroundPass(ScreenShaders screen, Layers layers, Bands bands) {
    this.screen = screen;
    this.layers = layers;
    this.lighting = new Lighting(screen);
    this.contact = new Contact(screen, layers);
    this.surfaces = new Surfaces(screen, layers, bands);
  }

  @Override
  public void draw(Frame frame) {
    if (frame.land().isEmpty()
        && frame.courtyard().parts().isEmpty()
        && frame.simulation().isEmpty()
        && !frame.shot().readsScene()) {
      BoundProgram sky = lighting.distant(frame, List.of(), "backdrop.frag");
      frame.target().bindAndClearDepth();
      screen.drawInBands(sky, false);
      return;
    }
    Framebuffer seen = surfaces.of(frame);
    Texture depth = seen.texture(2);
    frame.engine().supply(EngineUniform.SCENE_DEPTH, () -> depth);
    Texture color = light(frame, seen, bent(frame, seen.texture(1), depth));
    frame.engine().supply(EngineUniform.SCENE_COLOR, () -> color);

    BoundProgram start = start(frame, color, depth);
    frame.target().bind();
    screen.drawInBands(start, true);
  }

  private BoundProgram start(Frame frame, Texture picture, Texture depth) {
    return frame
        .engine()
        .bind(screen.program("camera.glsl", "start.frag"))
        .with("picture", picture)
        .with("depths", depth);
  }

  /** The normals with the particles that are projected into them. */
  private Texture bent(Frame frame, Texture normals, Texture depth) {
    List<Batch> prints = frame.projecting(Projection.NORMALS);
    if (prints.isEmpty()) {
      return normals;
    }
    BoundProgram start = start(frame, normals, depth);
    List<Draw> draws =
        prints.stream()
            .map(each -> new Draw(frame.engine().bind(each.material()), each.state(), each.body()))
            .toList();
    return layers
        .get("bent normals", Framebuffer.Kind.PLAIN, frame)
        .show(
            List.of(start, draws),
            () -> {
              screen.drawInBands(start, true);
              for (int i = 0; i < prints.size(); i++) {
                draws.get(i).prepare();
                frame.tally().draw(prints.get(i));
              }
            })
        .texture();
  }

  private Texture light(Frame frame, Framebuffer seen, Texture normals) {
    Courtyard yard = frame.courtyard();
    Optional<Batch> standing =
        frame.batches().stream()
            .filter(batch -> frame.shot().showsMesh() && batch.caster().isPresent())
            .filter(any -> yard.isUnderMesh() || frame.land().isPresent())
            .findFirst();
    List<String> defined = new ArrayList<>(yard.parts());
    standing.ifPresent(any -> defined.add("CONTACT"));
    BoundProgram lit =
        frame
            .land()
            .map(land -> landLight(frame, land, defined))
            .orElseGet(() -> courtyardLight(frame, defined))
            .with("albedos", seen.texture(0))
            .with("normals", normals)
            .with("depths", seen.texture(2));
    BoundProgram program = standing.map(mesh -> contact.bind(lit, frame, mesh)).orElse(lit);
    if (!frame.reads(EngineUniform.SCENE_COLOR)) {
      return screen.show(layers.get("light", Framebuffer.Kind.FILTERED, frame), program).texture();
    }
    Layer layer = layers.get("light", Framebuffer.Kind.MIPMAPPED, frame);
    return layer
        .show(
            program,
            () -> {
              screen.drawInBands(program, false);
              layer.texture().generateMipmaps();
            })
        .texture();
  }

  private BoundProgram courtyardLight(Frame frame, List<String> defined) {
    List<String> macros = new ArrayList<>(defined);
    if (!frame.projecting(Projection.NORMALS).isEmpty()) {
      macros.add("BENT");
    }
    return frame
        .courtyard()
        .place(lighting.deferred(frame, macros, "courtyard-shape.glsl", "courtyard-light.frag"));
  }

  private BoundProgram landLight(Frame frame, Land land, List<String> defined) {
    List<String> macros = new ArrayList<>(defined);
    if (land.kind().glitter > 0) {
      macros.add("GLITTER");
    }
    Courtyard yard = frame.courtyard();
    return lighting
        .deferred(frame, macros, "land-light.frag")
        .with("origin", yard.center().x(), yard.floorHeight(), yard.center().z())
        .with("horizon", land.kind().horizon)
        .with("shine", land.kind().sheen, land.kind().glitter);
  }
}
