package dev.noodler.cli.gallery;

import dev.noodler.cli.film.Film;
import dev.noodler.cli.progress.Progress;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Target;
import dev.noodler.effects.model.Effect;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.Build;
import dev.noodler.presets.library.EffectBuild;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.bake.Bitmap;
import dev.noodler.preview.render.Quality;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.shot.Shots;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes {@code gallery.md} into a folder, with its pictures in {@code gallery/} beside it. */
public final class Gallery {
  private static final int JPEG_QUALITY = 88;
  private static final int LONGEST_STEM = 80;

  // These keep a GIF small enough to commit.
  private static final int LARGEST_GIF = 320;
  private static final double LONGEST_GIF_SECONDS = 3;
  private static final double GIF_FPS = 100 / 6.0;

  private final Renderer renderer;
  private final Path folder;
  private final int size;
  private final Set<String> taken = new HashSet<>();

  /** For pictures of {@code size} pixels a side. */
  public Gallery(Renderer renderer, Path folder, int size) {
    this.renderer = renderer;
    this.folder = folder;
    this.size = size;
  }

  /** Writes an effect's GIF, or a material's picture and its second one if it asks for that. */
  public Result<Exhibit> draw(MaterialLibrary library, Path file) {
    if (Effects.isEffect(file)) {
      EffectBuild build = new Effects(library).load(file, CompileOptions.of(Target.GLSL330));
      return Shots.ofEffect(build).flatMap(shot -> film(file, build.effect().orElseThrow(), shot));
    }
    return GraphFiles.load(file)
        .flatMap(graph -> Comparison.of(graph).flatMap(asked -> draw(library, file, graph, asked)))
        .in(file);
  }

  /** Writes the page, which names the materials that could not be drawn at its end. */
  public Result<Path> write(List<Exhibit> exhibits, List<Path> failed) {
    return AtomicFiles.write(
        folder.resolve("gallery.md"), new GalleryPage(folder).text(exhibits, failed));
  }

  private Result<Exhibit> draw(
      MaterialLibrary library, Path file, Graph graph, Optional<Comparison> comparison) {
    String stem = Folders.stem(file);
    Result<Optional<Exhibit.Off>> off =
        comparison
            .map(
                asked ->
                    picture(library, file, graph, asked.off(), stem + "-off")
                        .map(image -> Optional.of(new Exhibit.Off(asked.title(), image))))
            .orElse(Result.of(Optional.empty()));
    String title = graph.name().isBlank() ? stem : graph.name();
    return off.flatMap(
        without ->
            picture(library, file, graph, Map.of(), stem)
                .map(
                    image -> new Exhibit(file, title, help(library, file, graph), image, without)));
  }

  private Result<Exhibit> film(Path file, Effect effect, Shot shot) {
    String stem = Folders.stem(file);
    String title = effect.get(Effect.NAME).isBlank() ? stem : effect.get(Effect.NAME);
    int side = Math.min(size, LARGEST_GIF);
    double seconds = Math.min(effect.loopSeconds(), LONGEST_GIF_SECONDS);
    int frames = Math.max(1, (int) Math.round(seconds * GIF_FPS));
    return new Film(renderer, file, shot.withSize(side, side), frames, GIF_FPS)
        .gif(Progress.SILENT)
        .flatMap(gif -> AtomicFiles.write(freeName(stem, ".gif"), gif))
        .map(image -> new Exhibit(file, title, effect.get(Effect.HELP), image, Optional.empty()));
  }

  /** An instance with no help of its own takes its ancestor's. */
  private static String help(MaterialLibrary library, Path file, Graph graph) {
    return graph.help().isBlank()
        ? library.resolve(file, graph).orElseThrow().graph().help()
        : graph.help();
  }

  private Result<Path> picture(
      MaterialLibrary library, Path file, Graph graph, Map<String, Json> overrides, String stem) {
    CompileOptions options = CompileOptions.of(Target.GLSL330);
    Build build =
        library.build(file, graph, options, whole -> ParameterEdits.override(whole, overrides));
    return Shots.ofMaterial(file, graph, build.shader())
        .flatMap(shot -> renderer.picture(shot.withSize(size, size), Quality.STILL).join())
        .flatMap(
            picture ->
                AtomicFiles.write(freeName(stem, ".jpg"), Bitmap.of(picture).jpeg(JPEG_QUALITY)));
  }

  /** A name that needs no escaping, and is unique even where case is ignored. */
  private Path freeName(String stem, String extension) {
    String plain = stem.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]", "-");
    plain = plain.substring(0, Math.min(plain.length(), LONGEST_STEM));
    String name = plain;
    for (int i = 2; !taken.add(name + extension); i++) {
      name = plain + "-" + i;
    }
    return folder.resolve("gallery").resolve(name + extension);
  }
}
