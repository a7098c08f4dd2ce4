package dev.noodler.preview.render;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.engine.Projection;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.graph.model.Blend;
import dev.noodler.graph.model.RenderState;
import java.util.Optional;

/**
 * A material on a body: the previewed mesh, or one emitter's particles.
 *
 * @param name the emitter's, or empty
 * @param caster the pass that gives its depth, for its shadow and for the floor under it
 */
record Batch(String name, Material material, Optional<Material> caster, Body body) {
  Shader shader() {
    return material.shader();
  }

  RenderState state() {
    return shader().state();
  }

  /** The caster, if it is the material's own pass and not a stand-in for the floor's sake. */
  Optional<Material> shadowCaster() {
    return caster.filter(any -> shader().shadow() != null);
  }

  boolean projects(Projection into) {
    return shader().projection() == into;
  }

  /** Whether colour can be projected on it, for which it must be drawn first. */
  boolean receivesProjections() {
    return shader().projection() == null
        && state().blend().isOpaque()
        && state().depthWrite()
        && state().receivesProjections()
        && !shader().reads(EngineUniform.SCENE_COLOR);
  }

  /** Whether it is particles that take the sun's light and partly hide what is behind them. */
  boolean isSmoke() {
    return body.instances().isPresent()
        && shader().projection() == null
        && state().blend().color().destination() == Blend.Factor.ONE_MINUS_SRC_ALPHA
        && shader().reads(EngineUniform.SUN_COLOR)
        && !shader().reads(EngineUniform.SCENE_COLOR);
  }
}
