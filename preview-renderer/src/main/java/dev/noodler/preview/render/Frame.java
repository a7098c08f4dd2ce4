package dev.noodler.preview.render;

import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.gl.MeshBuffers;
import dev.noodler.preview.scene.Shot;
import java.util.Optional;

/**
 * A shot with all that it needs on the GPU.
 *
 * @param shot at the size of the target
 * @param caster the pass that gives the mesh's depth, for its shadow and for the floor under it
 * @param target takes the scene's linear colour and its depth
 * @param density how many of the target's pixels lie along the side of one of the picture's
 */
record Frame(
    Shot shot,
    Material material,
    Optional<Material> caster,
    MeshBuffers mesh,
    Sky sky,
    Optional<Grade> grade,
    Courtyard courtyard,
    Engine engine,
    Framebuffer target,
    int density) {
  /** The caster, if it is the material's own pass and not a stand-in for the floor's sake. */
  Optional<Material> shadowCaster() {
    return caster.filter(any -> shot.shader().shadow() != null);
  }

  /** Whether it will be tone-mapped to eight bits. */
  boolean forDisplay() {
    return target.layout().kind() != Framebuffer.Kind.EXACT;
  }
}
