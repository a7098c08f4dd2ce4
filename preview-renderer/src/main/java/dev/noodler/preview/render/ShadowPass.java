package dev.noodler.preview.render;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.gl.Texture;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.SunView;

/** Supplies the sun's shadow map, if the material casts a shadow and anything receives it. */
final class ShadowPass implements Pass {
  private final Layers layers;

  ShadowPass(Layers layers) {
    this.layers = layers;
  }

  @Override
  public void draw(Frame frame) {
    Shot shot = frame.shot();
    SunView view =
        new SunView(
            frame.sky().sunDirection(),
            frame.courtyard().center(),
            frame.courtyard().halfSize().length(),
            Math.min(shot.width(), shot.height()));
    frame.engine().supply(EngineUniform.WORLD_TO_SHADOW, view.worldToShadow());
    frame.engine().supply(EngineUniform.SHADOW_TEXEL, view.texel());
    frame.shadowCaster().ifPresent(caster -> cast(frame, caster, view));
  }

  private void cast(Frame frame, Material caster, SunView view) {
    Layer layer = layers.get("shadow", Framebuffer.Kind.DEPTH, view.side(), view.side());
    Texture map =
        DepthMaps.draw(frame, caster, caster.shader().state().cull(), view.worldToClip(), layer);
    frame.engine().supply(EngineUniform.SHADOW_MAP, () -> map);
  }
}
