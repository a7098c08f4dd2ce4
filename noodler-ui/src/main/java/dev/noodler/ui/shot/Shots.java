package dev.noodler.ui.shot;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.EffectBuild;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Staging;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What to draw for a file. */
public final class Shots {
  private static final CompileOptions OPTIONS = CompileOptions.of(Target.GLSL330);

  /** In seconds. */
  private static final double UNDER_WAY = 1;

  private Shots() {}

  /**
   * A material or an effect on disk as its own preview sets it up, or all that is wrong with it.
   */
  public static Result<Shot> load(MaterialLibrary library, Path file) {
    return Effects.isEffect(file)
        ? ofEffect(new Effects(library).load(file, OPTIONS))
        : GraphFiles.load(file)
            .flatMap(
                graph -> ofMaterial(file, graph, library.build(file, graph, OPTIONS).shader()));
  }

  /** A graph's shader as the graph's preview sets it up. */
  public static Result<Shot> ofMaterial(Path file, Graph graph, Result<Shader> shader) {
    return shader.flatMap(
        found -> PreviewFormat.read(file, graph).map(bare(file, found)::withPreview));
  }

  /** A material's shader with the usual preview. */
  public static Shot bare(Path file, Shader shader) {
    return Shot.of(shader, file.toAbsolutePath().resolveSibling(""));
  }

  /** An effect as its own preview sets it up. */
  public static Result<Shot> ofEffect(EffectBuild build) {
    return ofEffect(build, UnaryOperator.identity());
  }

  /** The same, with a change to how it is staged. */
  public static Result<Shot> ofEffect(EffectBuild build, UnaryOperator<Staging> change) {
    return staging(build)
        .map(change)
        .flatMap(
            staging ->
                PreviewFormat.read(build.file(), staging.effect())
                    .map(Shot.of(staging)::withPreview));
  }

  /** An effect with its emitters' shaders, if it has no errors. */
  public static Result<Staging> staging(EffectBuild build) {
    return build.result().map(effect -> new Staging(effect, build.file(), looks(build)));
  }

  /** A shot with no time of its own moved on a little, since at 0 it may have no particles. */
  public static Shot underWay(Shot shot) {
    return shot.time() > 0 ? shot : shot.withTime(UNDER_WAY);
  }

  private static Map<String, Staging.Look> looks(EffectBuild build) {
    Map<String, Staging.Look> looks = new HashMap<>();
    build
        .materials()
        .forEach(
            (emitter, material) ->
                looks.put(
                    emitter,
                    new Staging.Look(
                        material.shader().orElseThrow(), build.folderOf(emitter), Map.of())));
    return looks;
  }
}
