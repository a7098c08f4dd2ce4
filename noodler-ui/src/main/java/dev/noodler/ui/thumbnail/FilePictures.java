package dev.noodler.ui.thumbnail;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.effects.file.EffectFiles;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Parameter;
import dev.noodler.presets.library.EffectBuild;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.render.Quality;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.SceneSource;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Staging;
import dev.noodler.preview.system.FileVersion;
import dev.noodler.ui.document.EffectPaths;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/** Draws files, and keeps each picture on disk under a hash of all that went into it. */
final class FilePictures {
  private static final int MOST_FILES = 2000;
  private static final String EXTENSION = ".png";

  private final Path cache;
  private final Map<Path, MaterialLibrary> libraries = new HashMap<>();

  FilePictures(Path cache) {
    this.cache = cache;
  }

  /** Lets the libraries be read again, as their nodes may have changed. */
  void forgetLibraries() {
    libraries.clear();
  }

  /** What a file's picture shows, unless it cannot be drawn. One thread at a time may ask. */
  Optional<Shot> shot(Path path) {
    Path file = path.toAbsolutePath();
    MaterialLibrary library =
        libraries.computeIfAbsent(MaterialLibrary.rootOf(file), root -> MaterialLibrary.of(file));
    if (Effects.isEffect(file)) {
      return effectShot(new Effects(library).load(file, CompileOptions.of(Target.GLSL330)));
    }
    return GraphFiles.load(file)
        .flatMap(
            graph ->
                library
                    .build(file, graph, Target.GLSL330)
                    .shader()
                    .map(
                        shader ->
                            Shot.of(shader, requireNonNull(file.getParent()))
                                .withSize(LibraryThumbnails.SIDE, LibraryThumbnails.SIDE)
                                .withPreview(
                                    PreviewFormat.read(file, graph)
                                        .value()
                                        .orElse(Preview.DEFAULT))))
        .value();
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

  /** An effect with no time of its own is shown under way, since at 0 it may have no particles. */
  private static Optional<Shot> effectShot(EffectBuild build) {
    return build
        .result()
        .value()
        .map(
            effect -> {
              Map<String, Staging.Look> looks = new HashMap<>();
              build
                  .materials()
                  .forEach(
                      (emitter, material) ->
                          looks.put(
                              emitter,
                              new Staging.Look(
                                  material.shader().orElseThrow(),
                                  build.folderOf(emitter),
                                  Map.of())));
              Preview preview =
                  PreviewFormat.read(build.file(), effect).value().orElse(Preview.EFFECT);
              return Shot.of(new Staging(effect, build.file(), looks))
                  .withSize(LibraryThumbnails.SIDE, LibraryThumbnails.SIDE)
                  .withPreview(preview.time() > 0 ? preview : preview.withTime(1));
            });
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
