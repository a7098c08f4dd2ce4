package dev.noodler.cli.film;

import dev.noodler.effects.model.Effect;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.presets.library.EffectBuild;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Staging;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Turns a built effect into something to draw. */
public final class EffectShots {
  private EffectShots() {}

  /** The effect as its own preview sets it up, or all that is wrong with it. */
  public static Result<Shot> of(EffectBuild build) {
    return of(build, UnaryOperator.identity());
  }

  /** The same, with a change to how it is staged. */
  public static Result<Shot> of(EffectBuild build, UnaryOperator<Staging> change) {
    return build
        .result()
        .flatMap(
            effect ->
                PreviewFormat.read(build.file(), effect)
                    .map(Shot.of(change.apply(staging(build, effect)))::withPreview));
  }

  private static Staging staging(EffectBuild build, Effect effect) {
    Map<String, Staging.Look> looks = new HashMap<>();
    build
        .materials()
        .forEach(
            (emitter, material) ->
                looks.put(
                    emitter,
                    new Staging.Look(
                        material.shader().orElseThrow(), build.folderOf(emitter), Map.of())));
    return new Staging(effect, build.file(), looks);
  }
}
