package dev.noodler.ui.document;

import static java.util.Objects.requireNonNull;

import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Settings;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.json.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The paths in an effect: its materials, their textures, its meshes, and those of its preview. */
public final class EffectPaths {
  private EffectPaths() {}

  /** The effect as it must be written in another folder. */
  public static Effect rebase(Effect effect, Path from, Path to) {
    return from.equals(to) ? effect : map(effect, path -> TexturePaths.rebase(path, from, to));
  }

  /** The effect of a file, once a file that it may name has been renamed. */
  public static Effect redirect(Effect effect, Path file, Path from, Path to) {
    Path folder = requireNonNull(file.getParent());
    return map(
        effect,
        path ->
            resolve(file, path).filter(from::equals).isPresent()
                ? TexturePaths.relative(folder, to)
                : path);
  }

  public static List<String> all(Effect effect) {
    List<String> paths = new ArrayList<>();
    map(
        effect,
        path -> {
          paths.add(path);
          return path;
        });
    return paths.stream().filter(path -> !path.isEmpty()).distinct().toList();
  }

  /** The file that a path in an effect's file leads to, with its real folder. */
  public static Optional<Path> resolve(Path file, String path) {
    return path.isEmpty()
        ? Optional.empty()
        : AssetPaths.beside(file, path).map(TexturePaths::withRealFolder);
  }

  /** The effect with each path changed. */
  public static Effect map(Effect effect, UnaryOperator<String> change) {
    Settings settings = effect.settings();
    return effect
        .withSettings(settings.withOther(TexturePaths.mapPreview(settings.other(), change)))
        .withEmitters(effect.emitters().stream().map(each -> map(each, change)).toList());
  }

  private static Emitter map(Emitter emitter, UnaryOperator<String> change) {
    Map<String, Json> overrides = new HashMap<>(emitter.overrides());
    overrides.replaceAll(
        (name, value) ->
            value instanceof Json.Text path ? Json.of(change.apply(path.value())) : value);
    String mesh = emitter.get(Emitter.MESH);
    // A file has an extension, and a built-in mesh has none.
    return emitter
        .withOverrides(overrides)
        .with(Emitter.MATERIAL, change.apply(emitter.get(Emitter.MATERIAL)))
        .with(Emitter.MESH, mesh.contains(".") ? change.apply(mesh) : mesh);
  }
}
