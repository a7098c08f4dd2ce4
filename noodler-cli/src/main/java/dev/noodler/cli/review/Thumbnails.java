package dev.noodler.cli.review;

import dev.noodler.cli.film.EffectShots;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.bake.Bitmap;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.render.Quality;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.Shot;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Draws materials and effects small, each as its own preview sets it up. */
final class Thumbnails {
  private static final int SIDE = 192;
  private static final int JPEG_QUALITY = 82;
  private static final CompileOptions OPTIONS = CompileOptions.of(Target.GLSL330);

  private final Renderer renderer;
  private final Map<Path, MaterialLibrary> libraries = new HashMap<>();

  Thumbnails(Renderer renderer) {
    this.renderer = renderer;
  }

  /** A file's picture as a JPEG. */
  Result<byte[]> of(Path file) {
    MaterialLibrary library =
        libraries.computeIfAbsent(MaterialLibrary.rootOf(file), MaterialLibrary::of);
    return (Effects.isEffect(file) ? effect(library, file) : material(library, file))
        .flatMap(shot -> renderer.picture(shot.withSize(SIDE, SIDE), Quality.REFINED).join())
        .map(Thumbnails::jpeg);
  }

  private static Result<Shot> material(MaterialLibrary library, Path file) {
    return GraphFiles.load(file)
        .flatMap(
            graph ->
                library
                    .build(file, graph, OPTIONS)
                    .shader()
                    .map(shader -> Shot.of(shader, file.toAbsolutePath().resolveSibling("")))
                    .flatMap(shot -> PreviewFormat.read(file, graph).map(shot::withPreview)));
  }

  /** At a time of 0 an effect may have no particles yet. */
  private static Result<Shot> effect(MaterialLibrary library, Path file) {
    return EffectShots.of(new Effects(library).load(file, OPTIONS))
        .map(shot -> shot.time() > 0 ? shot : shot.withTime(1));
  }

  private static byte[] jpeg(Picture picture) {
    return new Bitmap(
            SIDE, SIDE, 3, 8, (x, y, channel) -> (picture.argb(x, y) >> (16 - 8 * channel)) & 0xFF)
        .jpeg(JPEG_QUALITY);
  }
}
