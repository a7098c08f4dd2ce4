package dev.noodler.graph.model;

import dev.noodler.graph.json.Json;

/**
 * The fixed-function state that a material is drawn with.
 *
 * @param alphaClip the shader discards pixels whose alpha is below this; 0 for no clipping
 * @param receivesProjections whether projected particles show on it
 * @param other keys that this version does not read
 */
public record RenderState(
    Blend blend,
    Cull cull,
    DepthTest depthTest,
    boolean depthWrite,
    double alphaClip,
    boolean receivesProjections,
    Json.Obj other) {
  public static final RenderState DEFAULT =
      new RenderState(
          Blend.Preset.OPAQUE.blend(),
          Cull.BACK,
          DepthTest.LESS_EQUAL,
          true,
          0,
          true,
          Json.object());

  /** The faces that are not drawn. Front faces wind anticlockwise. */
  public enum Cull {
    BACK,
    FRONT,
    NONE
  }

  /** How a pixel's depth must compare with the stored depth; nearer is less. */
  public enum DepthTest {
    LESS,
    LESS_EQUAL,
    EQUAL,
    GREATER_EQUAL,
    GREATER,
    ALWAYS
  }

  /** Changes the blend, and with it depth writing: on when opaque and off otherwise. */
  public RenderState withBlend(Blend newBlend) {
    return new RenderState(
        newBlend, cull, depthTest, newBlend.isOpaque(), alphaClip, receivesProjections, other);
  }

  public RenderState withCull(Cull newCull) {
    return new RenderState(
        blend, newCull, depthTest, depthWrite, alphaClip, receivesProjections, other);
  }

  public RenderState withDepth(DepthTest test, boolean write) {
    return new RenderState(blend, cull, test, write, alphaClip, receivesProjections, other);
  }

  public RenderState withAlphaClip(double threshold) {
    return new RenderState(
        blend, cull, depthTest, depthWrite, threshold, receivesProjections, other);
  }

  public RenderState withReceivesProjections(boolean receives) {
    return new RenderState(blend, cull, depthTest, depthWrite, alphaClip, receives, other);
  }
}
