package dev.noodler.preview.render;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.gl.FloatTextures;
import dev.noodler.preview.gl.Resource;
import dev.noodler.preview.gl.Texture;
import dev.noodler.preview.image.Panorama;
import java.nio.file.Path;
import org.joml.Vector3dc;

/** A {@link Panorama} on the GPU. */
record SkyImage(Texture texture, Vector3dc sunDirection, Vector3dc sunColor) implements Resource {
  static Result<SkyImage> load(Path file) {
    return Panorama.load(file)
        .flatMap(
            found ->
                FloatTextures.panorama(found.sky())
                    .map(texture -> new SkyImage(texture, found.sunDirection(), found.sunColor())));
  }

  @Override
  public long bytes() {
    return texture.bytes();
  }

  @Override
  public void delete() {
    texture.delete();
  }
}
