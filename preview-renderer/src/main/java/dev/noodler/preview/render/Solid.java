package dev.noodler.preview.render;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.gl.MeshBuffers;
import dev.noodler.preview.scene.Values;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3dc;

/**
 * One of the preview's own meshes, for {@code solid.vert}.
 *
 * @param lower from the mesh's space to the world's, for its vertices below y = 0
 * @param upper the same for the rest
 * @param tint its albedo, where its shader has none of its own
 */
record Solid(MeshBuffers mesh, Value lower, Value upper, Value tint) {
  static Solid at(MeshBuffers mesh, Vector3dc origin, Value tint) {
    Value placed = Values.of(new Matrix4d().translation(origin));
    return new Solid(mesh, placed, placed, tint);
  }

  Draw draw(BoundProgram program) {
    return new Draw(
        program.with("lower", lower).with("upper", upper).with("tint", tint),
        RenderState.DEFAULT,
        Body.of(mesh));
  }

  /** Its depth alone, as it is seen from somewhere. */
  Draw depth(ScreenShaders screen, Value worldToClip) {
    return draw(
        screen
            .program("solid.vert", List.of(), List.of("outline.frag"))
            .with(EngineUniform.WORLD_TO_CLIP.identifier(), worldToClip));
  }
}
