package dev.noodler.cli.review;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.Libraries;
import dev.noodler.preview.bake.Bitmap;
import dev.noodler.preview.render.Quality;
import dev.noodler.preview.render.Renderer;
import dev.noodler.ui.shot.Shots;
import java.nio.file.Path;

/** Draws materials and effects small, each as its own preview sets it up. */
final class Thumbnails {
  private static final int SIDE = 192;
  private static final int JPEG_QUALITY = 82;

  private final Renderer renderer;
  private final Libraries libraries = new Libraries();

  Thumbnails(Renderer renderer) {
    this.renderer = renderer;
  }

  /** A file's picture as a JPEG. */
  Result<byte[]> of(Path file) {
    return Shots.load(libraries.of(file), file)
        .map(shot -> Effects.isEffect(file) ? Shots.underWay(shot) : shot)
        .flatMap(shot -> renderer.picture(shot.withSize(SIDE, SIDE), Quality.REFINED).join())
        .map(picture -> Bitmap.of(picture).jpeg(JPEG_QUALITY));
  }
}
