package dev.noodler.ui.thumbnail;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.effects.file.EffectFiles;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Parameter;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.Libraries;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.render.Quality;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.SceneSource;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.system.FileVersion;
import dev.noodler.ui.document.EffectPaths;
import dev.noodler.ui.shot.Shots;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/** Draws files, and keeps each picture on disk under a hash of all that went into it. */
final class FilePictures {
  private static final int MOST_FILES = 2000;
  private static final String EXTENSION = ".png";

  private final Path cache;
  private final Libraries libraries = new Libraries();

  FilePictures(Path cache) {
    this.cache = cache;
  }

  /** Lets the libraries be read again, as their nodes may have changed. */
  void forgetLibraries() {
    libraries.forget();
  }

  /** What a file's picture shows, unless it cannot be drawn. One thread at a time may ask. */
  Optional<Shot> shot(Path path) {
    Path file = path.toAbsolutePath();
    return (Effects.isEffect(file) ? effect(file) : material(file))
        .map(shot -> shot.withSize(LibraryThumbnails.SIDE, LibraryThumbnails.SIDE))
        .value();
  }

  /** A preview with errors gives way to the usual one, as it does in the viewport. */
  private Result<Shot> material(Path file) {
    return GraphFiles.load(file)
        .flatMap(
            graph ->
                libraries
                    .of(file)
                    .build(file, graph, Target.GLSL330)
                    .shader()
                    .map(shader -> Shots.bare(file, shader))
                    .map(shot -> previewed(shot, PreviewFormat.read(file, graph))));
  }

  private Result<Shot> effect(Path file) {
    return Shots.staging(
            new Effects(libraries.of(file)).load(file, CompileOptions.of(Target.GLSL330)))
        .map(staging -> previewed(Shot.of(staging), PreviewFormat.read(file, staging.effect())))
        .map(Shots::underWay);
  }

  private static Shot previewed(Shot shot, Result<Preview> own) {
    return own.value().map(shot::withPreview).orElse(shot);
  }

  /** A shot's PNG, if it has been drawn before. This needs no OpenGL. */
  Optional<byte[]> kept(Shot shot) {
    try {
      return Optional.of(Files.readAllBytes(placeOf(shot)));
    } catch (IOException notKept) {
      return Optional.empty();
    }
  }

  /** Draws a shot as a PNG, and keeps it. */
  Optional<byte[]> draw(Shot shot, Renderer renderer) {
    Path place = placeOf(shot);
    Optional<byte[]> png = renderer.picture(shot, Quality.REFINED).join().value().map(Picture::png);
    png.ifPresent(bytes -> keep(place, bytes));
    return png;
  }

  private Path placeOf(Shot shot) {
    return cache.resolve(hash(shot) + EXTENSION);
  }

  /** The shader stands for the graph with its parents, subgraphs and Cg. */
  private static String hash(Shot shot) {
    StringBuilder all = new StringBuilder();
    shot.staging()
        .ifPresent(
            staging -> {
              all.append(EffectFiles.format(staging.effect()));
              EffectPaths.all(staging.effect())
                  .forEach(
                      path ->
                          all.append(
                              EffectPaths.resolve(staging.file(), path)
                                  .flatMap(file -> FileVersion.of(file).value())));
              new TreeMap<>(staging.looks())
                  .values()
                  .forEach(look -> all.append(hash(Shot.of(look.shader(), look.folder()))));
            });
    shot.shader().files().forEach(file -> all.append(file.text()));
    all.append(shot.shader().uniforms()).append(shot.shader().state()).append(shot.preview());
    filesOf(shot).forEach(file -> all.append(FileVersion.of(file).value()));
    return UUID.nameUUIDFromBytes(all.toString().getBytes(StandardCharsets.UTF_8)).toString();
  }

  private static List<Path> filesOf(Shot shot) {
    List<Path> files = new ArrayList<>(shot.preview().lut().stream().toList());
    if (shot.mesh() instanceof MeshSource.File mesh) {
      files.add(mesh.path());
    }
    if (shot.preview().scene() instanceof SceneSource.File scene) {
      files.add(scene.path());
    }
    for (Uniform uniform : shot.shader().uniforms()) {
      if (uniform instanceof Uniform.OfParameter own
          && own.parameter() instanceof Parameter.Texture texture
          && !texture.path().isEmpty()) {
        files.add(AssetPaths.resolve(shot.folder(), texture.path()));
      }
    }
    return files;
  }

  private void keep(Path file, byte[] png) {
    try {
      Files.createDirectories(cache);
      AtomicFiles.write(file, png);
      List<Path> all = new ArrayList<>(Folders.find(cache, EXTENSION).value().orElse(List.of()));
      if (all.size() > MOST_FILES) {
        Files.delete(
            Collections.min(all, Comparator.comparing(each -> each.toFile().lastModified())));
      }
    } catch (IOException unwritable) {
      // The picture is shown all the same, and drawn again next time.
    }
  }
}
