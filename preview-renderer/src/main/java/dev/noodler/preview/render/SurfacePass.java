package dev.noodler.preview.render;

import dev.noodler.codegen.engine.Projection;
import dev.noodler.graph.model.RenderState;
import dev.noodler.preview.gl.FixedFunction;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws all that stands on the lit ground. What is drawn after the projected colour cannot receive
 * it, which is how an object opts out; the rest keeps the file's order.
 */
final class SurfacePass implements Pass {
  private final Bands bands;
  private final Lighting lighting;
  private final SceneCopies copies;

  SurfacePass(ScreenShaders screen, Layers layers, Bands bands) {
    this.bands = bands;
    this.lighting = new Lighting(screen);
    this.copies = new SceneCopies(screen, layers);
  }

  /** The batches up to the last that projects colour, and then all the others. */
  record Order(List<Batch> beforeProps, List<Batch> afterProps) {
    static Order of(Frame frame) {
      List<Batch> projected = frame.projecting(Projection.COLOR);
      List<Batch> before = new ArrayList<>();
      List<Batch> after = new ArrayList<>();
      for (Batch batch : frame.batches()) {
        if (batch.shader().projection() == null) {
          (!projected.isEmpty() && batch.receivesProjections() ? before : after).add(batch);
        }
      }
      before.addAll(projected);
      return new Order(before, after);
    }
  }

  @Override
  public void draw(Frame frame) {
    Order order = frame.showsOverdraw() ? new Order(List.of(), List.of()) : Order.of(frame);
    order.beforeProps().forEach(batch -> draw(frame, batch));
    drawProps(frame, frame.land().flatMap(Land::crates).stream().toList(), List.of("CRATE"));
    drawProps(frame, frame.figure(), List.of());
    order.afterProps().forEach(batch -> draw(frame, batch));
  }

  private void drawProps(Frame frame, List<Solid> props, List<String> defined) {
    if (!props.isEmpty()) {
      BoundProgram program = lighting.forward(frame, defined, "prop.frag");
      frame.target().bind();
      props.forEach(prop -> prop.draw(program).run());
      copies.drawn(frame, true);
    }
  }

  private void draw(Frame frame, Batch batch) {
    RenderState state = batch.state();
    BoundProgram program = frame.engine().bind(batch.material());
    frame.target().bind();
    program.use();
    if (state.cull() == RenderState.Cull.NONE
        && !state.blend().isOpaque()
        && batch.body().instances().isEmpty()) {
      // Back faces first, which is the order from far to near on a convex mesh.
      draw(frame, batch, state.withCull(RenderState.Cull.FRONT));
      draw(frame, batch, state.withCull(RenderState.Cull.BACK));
    } else {
      draw(frame, batch, state);
    }
    copies.drawn(frame, state.depthWrite());
  }

  private void draw(Frame frame, Batch batch, RenderState state) {
    FixedFunction.apply(state, batch.body().mirrored());
    bands.draw(() -> frame.tally().draw(batch));
  }
}
