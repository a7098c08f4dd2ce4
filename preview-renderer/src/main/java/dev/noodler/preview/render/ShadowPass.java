package dev.noodler.preview.render;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.gl.Texture;
import dev.noodler.preview.scene.Camera;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.SunView;
import dev.noodler.preview.scene.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Draws what the sun sees. The preview's own surfaces are offered the meshes, the land and the
 * smoke apart, as each needs its own filter. Materials are supplied one map of all three.
 */
final class ShadowPass implements Pass {
  private static final int LAND_SIDE = 2048;

  /** With smoke the materials' map is drawn for every frame, so in motion it is kept small. */
  private static final int SMOKY_SIDE = 768;

  /** The radius that is shadowed around an effect's camera target, for each metre from it. */
  private static final double IN_SIGHT = 0.6;

  /** In metres from the origin, where the land's own shadow is twice as soft. */
  private static final double BLUR_DOUBLES = 6;

  private static final int CROP_STEPS = 16;

  private final ScreenShaders screen;
  private final Layers layers;
  private final SmokeShadow smoke;

  ShadowPass(ScreenShaders screen, Layers layers) {
    this.screen = screen;
    this.layers = layers;
    this.smoke = new SmokeShadow(screen, layers);
  }

  @Override
  public void draw(Frame frame) {
    Engine engine = frame.engine();
    SunView view = view(frame);
    engine.supply(EngineUniform.WORLD_TO_SHADOW, view.worldToShadow());
    engine.supply(EngineUniform.SHADOW_TEXEL, view.texel());
    engine.offer(
        "SUN",
        program ->
            program.with("worldToCasters", view.worldToShadow()).with("casterTexel", view.texel()));
    boolean smoky = smoke.offer(frame, view);
    offerMeshes(frame, view);
    frame.land().ifPresent(land -> offerLand(frame, land, view));
    if (smoky || frame.land().isPresent()) {
      // Smoke is dithered into the map, so its texels should be too small to see.
      Vector3d square = smoky ? aroundReceivers(frame, view) : new Vector3d(0, 0, 1);
      boolean quick = smoky && frame.density() == 1;
      SunView merged =
          view.cropped(square, quick ? Math.min(SMOKY_SIDE, view.side()) : view.side());
      engine.supply(EngineUniform.WORLD_TO_SHADOW, merged.worldToShadow());
      engine.supply(EngineUniform.SHADOW_TEXEL, merged.texel());
      engine.supply(EngineUniform.SHADOW_MAP, () -> merge(engine, square, merged.side(), quick));
    }
  }

  private static SunView view(Frame frame) {
    Shot shot = frame.shot();
    Value sun = frame.sky().sunDirection();
    int side = Math.min(shot.width(), shot.height());
    if (shot.showsMesh()) {
      Courtyard yard = frame.courtyard();
      return new SunView(sun, yard.center(), yard.halfSize().length(), side);
    }
    Camera camera = shot.asSeen().camera();
    return new SunView(
        sun, new Vector3d(camera.target().toArray()), IN_SIGHT * camera.distance(), side);
  }

  /** The square of the view that holds the particles which read the map, as a view is cropped. */
  private static Vector3d aroundReceivers(Frame frame, SunView view) {
    Matrix4d worldToClip = view.matrix();
    double perMetre = worldToClip.getRow(0, new Vector3d()).length();
    Vector3d least = new Vector3d(1);
    Vector3d most = new Vector3d(-1);
    Vector3d point = new Vector3d();
    Vector3d size = new Vector3d();
    for (Batch batch : frame.batches()) {
      if (batch.shader().reads(EngineUniform.SHADOW_MAP)) {
        Instances particles = batch.body().instances().orElseThrow();
        for (int i = 0; i < particles.count(); i++) {
          worldToClip.transformPosition(particles.read(i, ParticleInput.POSITION, point));
          double radius = 0.5 * perMetre * particles.read(i, ParticleInput.SIZE, size).length();
          least.min(size.set(-radius).add(point));
          most.max(size.set(radius).add(point));
        }
      }
    }
    // In whole steps, so that its texels stay put from one frame to the next.
    least.max(new Vector3d(-1)).mul(CROP_STEPS).floor().div(CROP_STEPS);
    most.min(new Vector3d(1)).mul(CROP_STEPS).ceil().div(CROP_STEPS);
    double half = 0.5 * Math.max(most.x - least.x, most.y - least.y);
    return half > 0
        ? new Vector3d(0.5 * (least.x + most.x), 0.5 * (least.y + most.y), half)
        : new Vector3d(0, 0, 1);
  }

  private void offerMeshes(Frame frame, SunView view) {
    List<Draw> draws = new ArrayList<>();
    for (Batch batch : frame.batches()) {
      if (batch.shadowCaster().isPresent()) {
        draws.add(DepthMaps.of(frame, batch, batch.state().cull(), view.worldToClip()));
      }
    }
    frame.figure().forEach(part -> draws.add(part.depth(screen, view.worldToClip())));
    if (!draws.isEmpty()) {
      Texture map =
          DepthMaps.show(
              layers.get("shadow", Framebuffer.Kind.DEPTH, view.side(), view.side()), draws);
      frame.engine().supply(EngineUniform.SHADOW_MAP, () -> map);
      frame.engine().offer("SHADOW", program -> program.with("casterMap", map));
    }
  }

  private void offerLand(Frame frame, Land land, SunView view) {
    Matrix4d worldToClip = land.fromSun(frame.sky().sunDirection());
    Texture map =
        DepthMaps.show(
            layers.get("land shadow", Framebuffer.Kind.DEPTH, LAND_SIDE, LAND_SIDE),
            Stream.concat(Stream.of(land.surface()), land.crates().stream())
                .map(solid -> solid.depth(screen, Values.of(worldToClip)))
                .toList());
    Matrix4d worldToLand = SunView.toMap(worldToClip);
    Matrix4d shadowToLand = SunView.toMap(view.matrix()).invert().mulLocal(worldToLand);
    double depthPerMetre = worldToLand.getRow(2, new Vector3d()).length();
    frame
        .engine()
        .offer(
            "LAND",
            program ->
                program
                    .with("landMap", map)
                    .with("worldToLand", Values.of(worldToLand))
                    .with("landBlur", land.kind().blur, land.kind().blur / BLUR_DOUBLES)
                    .with("shadowToLand", Values.of(shadowToLand))
                    .with("landToShadow", Values.of(shadowToLand.invert(new Matrix4d())))
                    .with("landBias", 2 * land.kind().blur * depthPerMetre));
  }

  private Texture merge(Engine engine, Vector3dc square, int side, boolean quick) {
    List<String> defined = new ArrayList<>(engine.offered());
    // Large texels would show a weave of 3 by 3, so they take fewer levels of a finer one.
    defined.add(quick ? "PERIOD 2" : "PERIOD 3");
    BoundProgram program =
        engine
            .bind(screen.program(defined, List.of("smoke.glsl", "shadow-merge.frag")))
            .with("square", Values.of(square));
    return layers
        .get("whole shadow", Framebuffer.Kind.DEPTH, side, side)
        .show(program, () -> screen.draw(program, true))
        .texture();
  }
}
