package dev.noodler.preview.render;

import static org.lwjgl.opengl.GL33C.glViewport;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.graph.model.Blend;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.gl.Texture;
import dev.noodler.preview.scene.SunView;
import dev.noodler.preview.scene.Values;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * How much sunlight gets through lit, blended particles, at each depth. They are drawn from the sun
 * by their own materials, into slices (opacity shadow maps; Kim and Neumann 2001).
 */
final class SmokeShadow {
  /** As {@code smoke-sum.frag} has it. */
  private static final int SLICES = 8;

  private static final int SIDE = 160;

  /** How many standard deviations of the particles' depth the slices span, to either side. */
  private static final double SPREAD = 2;

  /** In metres, the least that they span to either side. */
  private static final double LEAST_SPAN = 0.2;

  /** How many of an emitter's particles are asked for their depth, at most. */
  private static final int SAMPLES = 4096;

  private static final Blend.Channel DIMS =
      new Blend.Channel(Blend.Factor.ZERO, Blend.Factor.ONE_MINUS_SRC_ALPHA, Blend.Equation.ADD);

  private static final RenderState STATE =
      RenderState.DEFAULT
          .withBlend(new Blend(DIMS, DIMS))
          .withCull(RenderState.Cull.NONE)
          .withDepth(RenderState.DepthTest.ALWAYS, false);

  /** In the clip depth of the sun's view, where the first slice begins and a slice's thickness. */
  private record Slicing(double start, double thickness) {
    /** From that clip space to one that holds a slice. The outer ones hold all beyond them too. */
    Matrix4d only(int slice) {
      double from = slice == 0 ? Math.min(start, -1) : start + slice * thickness;
      double to = start + (slice + 1) * thickness;
      return new Matrix4d()
          .setOrthoLH(-1, 1, -1, 1, from, slice == SLICES - 1 ? Math.max(to, 1) : to);
    }
  }

  private final ScreenShaders screen;
  private final Layers layers;

  SmokeShadow(ScreenShaders screen, Layers layers) {
    this.screen = screen;
    this.layers = layers;
  }

  /** Offers what {@code smoke.glsl} reads, and says whether there is any smoke. */
  boolean offer(Frame frame, SunView view) {
    List<Batch> smoke = frame.batches().stream().filter(Batch::isSmoke).toList();
    if (smoke.isEmpty() || frame.showsOverdraw()) {
      return false;
    }
    Slicing slicing = slicing(smoke, view);
    Engine sun = fromSun(frame.engine(), view);
    List<List<Draw>> slices = new ArrayList<>();
    for (int slice = 0; slice < SLICES; slice++) {
      Value worldToClip = Values.of(slicing.only(slice).mul(view.matrix()));
      Engine engine = sun.with(EngineUniform.WORLD_TO_CLIP, worldToClip);
      slices.add(
          smoke.stream()
              .map(batch -> new Draw(engine.bind(batch.material()), STATE, batch.body()))
              .toList());
    }
    Layer atlas = layers.get("smoke slices", Framebuffer.Kind.FILTERED, SLICES * SIDE, SIDE);
    atlas.show(slices, () -> draw(atlas.buffer(), slices));
    Texture sums =
        screen
            .show(
                layers.get("smoke", Framebuffer.Kind.FILTERED, 2 * SIDE, SIDE),
                screen.program("smoke-sum.frag").with("slices", atlas.texture()))
            .texture();
    frame
        .engine()
        .offer(
            "SMOKE",
            program ->
                program
                    .with("smokeMap", sums)
                    .with("slicing", 0.5 + 0.5 * slicing.start(), 0.5 * slicing.thickness()));
    return true;
  }

  private static void draw(Framebuffer atlas, List<List<Draw>> slices) {
    atlas.clear(0, 1, 1, 1, 1);
    for (int slice = 0; slice < SLICES; slice++) {
      glViewport(slice * SIDE, 0, SIDE, SIDE);
      slices.get(slice).forEach(Draw::run);
    }
  }

  /** Sprites face the sun, and there is nothing near for them to fade against. */
  private Engine fromSun(Engine camera, SunView view) {
    Matrix4d viewToWorld = view.worldToView().invert();
    Texture far =
        screen
            .show(
                layers.get("nothing near", Framebuffer.Kind.METRES, 1, 1),
                screen.program("constant.frag").with("value", SceneCopies.NOTHING, 0, 0, 0))
            .texture();
    Engine sun = camera.with(EngineUniform.WORLD_TO_VIEW, Values.of(view.worldToView()));
    sun.supply(EngineUniform.VIEW_TO_WORLD, Values.of(viewToWorld));
    sun.supply(
        EngineUniform.CAMERA_POSITION, Values.of(viewToWorld.getTranslation(new Vector3d())));
    sun.supply(EngineUniform.SCENE_DEPTH, () -> far);
    return sun;
  }

  /** A mean and a deviation, unlike the extremes, hardly move when one particle is born or dies. */
  private static Slicing slicing(List<Batch> smoke, SunView view) {
    Matrix4d worldToClip = view.matrix();
    Vector3d point = new Vector3d();
    double count = 0;
    double sum = 0;
    double squares = 0;
    for (Batch batch : smoke) {
      Instances particles = batch.body().instances().orElseThrow();
      for (int i = 0; i < particles.count(); i += 1 + particles.count() / SAMPLES) {
        worldToClip.transformPosition(particles.read(i, ParticleInput.POSITION, point));
        if (Math.abs(point.get(point.maxComponent())) <= 1) {
          count++;
          sum += point.z;
          squares += point.z * point.z;
        }
      }
    }
    double mean = sum / Math.max(count, 1);
    double deviation = Math.sqrt(Math.max(0, squares / Math.max(count, 1) - mean * mean));
    double span = SPREAD * deviation + LEAST_SPAN * worldToClip.getRow(2, point).length();
    // The mean is kept off the border of two slices, where a lone sprite would be drawn in both.
    double thickness = 2 * span / SLICES;
    return new Slicing(mean - span - thickness / 2, thickness);
  }
}
