package dev.noodler.preview.render;

import dev.noodler.graph.model.RenderState;
import dev.noodler.preview.gl.FixedFunction;

/** Draws the mesh with the material. */
final class SurfacePass implements Pass {
  private final Bands bands;

  SurfacePass(Bands bands) {
    this.bands = bands;
  }

  @Override
  public void draw(Frame frame) {
    RenderState state = frame.shot().shader().state();
    BoundProgram program = frame.engine().bind(frame.material());
    frame.target().bind();
    program.use();
    if (state.cull() == RenderState.Cull.NONE && !state.blend().isOpaque()) {
      // Back faces first, which is the order from far to near on a convex mesh.
      draw(frame, state.withCull(RenderState.Cull.FRONT));
      draw(frame, state.withCull(RenderState.Cull.BACK));
    } else {
      draw(frame, state);
    }
  }

  private void draw(Frame frame, RenderState state) {
    FixedFunction.apply(state, frame.shot().isMirrored());
    bands.draw(frame.mesh()::draw);
  }
}
