package dev.noodler.preview.render;

import static org.lwjgl.opengl.GL33C.GL_DEPTH_CLAMP;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.gl.Texture;
import java.util.List;

/** Draws depth as it is seen from somewhere other than the camera. */
final class DepthMaps {
  private DepthMaps() {}

  /** The draw of a batch's caster. */
  static Draw of(Frame frame, Batch batch, RenderState.Cull cull, Value worldToClip) {
    Engine engine = frame.engine().with(EngineUniform.WORLD_TO_CLIP, worldToClip);
    return new Draw(
        engine.bind(batch.caster().orElseThrow()),
        RenderState.DEFAULT.withCull(cull),
        batch.body());
  }

  static Texture show(Layer layer, List<Draw> draws) {
    return layer
        .show(
            draws,
            () -> {
              layer.buffer().bindAndClearDepth();
              // What has been moved past the near plane must still hide what lies behind it.
              glEnable(GL_DEPTH_CLAMP);
              draws.forEach(Draw::run);
              glDisable(GL_DEPTH_CLAMP);
            })
        .texture();
  }
}
