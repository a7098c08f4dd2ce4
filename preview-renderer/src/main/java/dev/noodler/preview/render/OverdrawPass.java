package dev.noodler.preview.render;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.engine.Projection;
import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.model.Blend;
import dev.noodler.graph.model.RenderState;
import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.gl.Program;
import dev.noodler.preview.gl.Texture;
import java.util.List;
import java.util.stream.Stream;

/**
 * Shows how many particles are shaded at each pixel. Each goes through its own vertex stage and
 * depth test, and counts even where its material would discard it or leave it clear.
 */
final class OverdrawPass implements Pass {
  private static final Blend.Channel SUM =
      new Blend.Channel(Blend.Factor.ONE, Blend.Factor.ONE, Blend.Equation.ADD);

  private final ShaderText counting = ScreenShaders.text(List.of(), List.of("constant.frag"));
  private final ScreenShaders screen;
  private final Layers layers;
  private final Assets assets;

  OverdrawPass(ScreenShaders screen, Layers layers, Assets assets) {
    this.screen = screen;
    this.layers = layers;
    this.assets = assets;
  }

  @Override
  public void draw(Frame frame) {
    if (!frame.showsOverdraw()) {
      return;
    }
    Framebuffer counts = layers.get("overdraw", Framebuffer.Kind.COUNTS, frame).buffer();
    Texture depth = frame.engine().texture(EngineUniform.SCENE_DEPTH);
    BoundProgram start =
        frame
            .engine()
            .bind(screen.program("camera.glsl", "start.frag"))
            .with("picture", depth)
            .with("depths", depth);
    counts.bind();
    screen.draw(start, true);
    counts.clear(0, 0, 0, 0, 0);

    SurfacePass.Order order = SurfacePass.Order.of(frame);
    Stream.of(frame.projecting(Projection.NORMALS), order.beforeProps(), order.afterProps())
        .flatMap(List::stream)
        .forEach(batch -> count(frame, batch, counts));
    frame.tally().measured(measure(counts.readRed()));

    BoundProgram heat =
        frame
            .engine()
            .bind(screen.program("heat.frag"))
            .with("layers", counts.texture(0))
            .with("exposure", frame.exposure());
    frame.target().bind();
    screen.draw(heat);
  }

  private void count(Frame frame, Batch batch, Framebuffer counts) {
    Program program = assets.program(batch.shader().file(Stage.VERTEX), counting).orElseThrow();
    Material counter =
        new Material(
            batch.shader(), new BoundProgram(program, batch.material().program().bindings()));
    BoundProgram bound = frame.engine().bind(counter).with("value", 1, 0, 0, 0);
    RenderState own = batch.state();
    RenderState state =
        own.withBlend(new Blend(SUM, SUM)).withDepth(own.depthTest(), own.depthWrite());
    counts.bind();
    new Draw(bound, state, batch.body()).prepare();
    frame.tally().draw(batch);
  }

  private static EffectReport.Overdraw measure(float[] counts) {
    double sum = 0;
    float most = 0;
    for (float count : counts) {
      sum += count;
      most = Math.max(most, count);
    }
    return new EffectReport.Overdraw(sum / counts.length, (int) most);
  }
}
