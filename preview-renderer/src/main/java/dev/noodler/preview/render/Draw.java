package dev.noodler.preview.render;

import dev.noodler.graph.model.RenderState;
import dev.noodler.preview.gl.FixedFunction;

/** All that decides one draw call but its target, so that a {@link Layer} can compare them. */
record Draw(BoundProgram program, RenderState state, Body body) {
  /** Sets the program and the state, for any number of draws of the body. */
  void prepare() {
    program.use();
    FixedFunction.apply(state, body.mirrored());
  }

  void run() {
    prepare();
    body.draw();
  }
}
