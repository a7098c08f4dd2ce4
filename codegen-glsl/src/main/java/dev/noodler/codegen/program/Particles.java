package dev.noodler.codegen.program;

import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.engine.Projection;
import dev.noodler.graph.model.Blend;
import dev.noodler.graph.model.RenderState;
import org.jspecify.annotations.Nullable;

/**
 * The particles that a program is drawn on.
 *
 * @param projection what a box writes; null for every other shape
 */
public record Particles(ParticleShape shape, @Nullable Projection projection) {
  /** Scales the buffer's normal by what alpha leaves of it, and adds the bend. */
  private static final Blend BEND =
      new Blend(
          new Blend.Channel(Blend.Factor.ONE, Blend.Factor.ONE_MINUS_SRC_ALPHA, Blend.Equation.ADD),
          new Blend.Channel(Blend.Factor.ZERO, Blend.Factor.ONE, Blend.Equation.ADD));

  /** A material's state, with what the shape leaves no choice in. */
  public RenderState state(RenderState material) {
    if (projection == null) {
      return shape.isSprite() ? material.withCull(RenderState.Cull.NONE) : material;
    }
    return (projection == Projection.NORMALS ? material.withBlend(BEND) : material)
        .withCull(RenderState.Cull.BACK)
        .withDepth(RenderState.DepthTest.LESS_EQUAL, false);
  }
}
