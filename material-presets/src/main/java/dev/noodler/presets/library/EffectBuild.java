package dev.noodler.presets.library;

import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AssetPaths;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The outcome of building an effect.
 *
 * @param effect empty if its file could not be read
 * @param materials by emitter, for each whose material could be read, with its overrides applied
 * @param diagnostics every problem of the effect, its scripts and its materials
 */
public record EffectBuild(
    Path file,
    Optional<Effect> effect,
    Map<String, Build> materials,
    List<Diagnostic> diagnostics) {
  public EffectBuild {
    materials = Map.copyOf(materials);
    diagnostics = List.copyOf(diagnostics);
  }

  /** The effect, if nothing in it or its materials is an error. */
  public Result<Effect> result() {
    return Result.unlessErrors(diagnostics, effect::orElseThrow);
  }

  /** The folder that the textures of one of {@link #materials} are relative to. */
  public Path folderOf(String emitter) {
    String material = effect.orElseThrow().emitter(emitter).orElseThrow().get(Emitter.MATERIAL);
    return AssetPaths.resolveSibling(file.toAbsolutePath(), material)
        .resolveSibling("")
        .normalize();
  }
}
