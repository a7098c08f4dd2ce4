package dev.noodler.preview.render;

import static org.lwjgl.opengl.GL33C.GL_DEPTH_CLAMP;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.gl.FixedFunction;
import dev.noodler.preview.gl.MeshBuffers;
import dev.noodler.preview.gl.Texture;

/** Draws the mesh's depth as it is seen from somewhere other than the camera. */
final class DepthMaps {
  /** All that decides a map. */
  private record Inputs(
      BoundProgram program, RenderState state, MeshBuffers mesh, boolean mirrored) {}

  private DepthMaps() {}

  static Texture draw(
      Frame frame, Material caster, RenderState.Cull cull, Value worldToClip, Layer layer) {
    Inputs inputs =
        new Inputs(
            frame.engine().with(EngineUniform.WORLD_TO_CLIP, worldToClip).bind(caster),
            RenderState.DEFAULT.withCull(cull),
            frame.mesh(),
            frame.shot().isMirrored());
    return layer.show(inputs, () -> draw(inputs, layer)).texture();
  }

  private static void draw(Inputs inputs, Layer layer) {
    layer.buffer().bindAndClearDepth();
    inputs.program().use();
    FixedFunction.apply(inputs.state(), inputs.mirrored());
    // What has been moved past the near plane must still hide what lies behind it.
    glEnable(GL_DEPTH_CLAMP);
    inputs.mesh().draw();
    glDisable(GL_DEPTH_CLAMP);
  }
}
