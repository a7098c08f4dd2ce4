package dev.noodler.cli.gallery;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses what a gallery shows. */
public final class Exhibits {
  /** The name of a folder whose materials exist for effects, and say little by themselves. */
  private static final String FOR_EFFECTS = "particles";

  private Exhibits() {}

  /** The materials in and below a folder, but for those that only serve its effects; then those. */
  public static Result<List<Path>> in(MaterialLibrary library, Path folder) {
    return library
        .materialsIn(folder)
        .flatMap(materials -> Effects.in(folder).map(effects -> chosen(materials, effects)));
  }

  private static List<Path> chosen(List<Path> materials, List<Path> effects) {
    Set<Path> serving =
        effects.stream()
            .flatMap(Exhibits::materialsOf)
            .map(Exhibits::folderOf)
            .filter(folder -> folder.endsWith(FOR_EFFECTS))
            .collect(Collectors.toSet());
    return Stream.concat(
            materials.stream().filter(file -> !serving.contains(folderOf(file))), effects.stream())
        .toList();
  }

  private static Stream<Path> materialsOf(Path file) {
    return EffectFiles.load(file).value().stream()
        .flatMap(effect -> effect.emitters().stream())
        .flatMap(emitter -> Effects.materialOf(file, emitter).stream());
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().normalize().resolveSibling("");
  }
}
