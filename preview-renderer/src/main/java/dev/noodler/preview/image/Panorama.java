package dev.noodler.preview.image;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.system.FileVersion;
import java.nio.file.Path;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * An equirectangular image as a light. Its middle lies towards -z, with +x to the right.
 *
 * <p>A sun in it is taken out and becomes a directional light of the same energy. So it casts a
 * shadow, and no blur of the rest can hit or miss it.
 *
 * @param sky finite, never negative, and within the range of half floats
 * @param sunDirection unit length; towards the brightest spot if there is no sun
 * @param sunColor what a white matt surface that faces the sun sends back; 0 if there is none
 */
public record Panorama(LinearImage sky, Vector3dc sunDirection, Vector3dc sunColor) {
  /** A larger image is averaged down, which loses no light. */
  private static final int MOST_WIDTH = 2048;

  private static final float LARGEST_HALF = 65_504;

  /** Reads an HDR or EXR file. */
  public static Result<Panorama> load(Path file) {
    return Texels.read(
        file,
        Texels.FirstRow.BOTTOM,
        texels -> {
          if (texels.depth() != Texels.Depth.FLOAT) {
            return FileVersion.unreadable(
                file, "it holds no light above white. Export it as Radiance HDR or OpenEXR.");
          }
          return Result.of(of(texels));
        });
  }

  private static Panorama of(Texels texels) {
    int step = (texels.width() + MOST_WIDTH - 1) / MOST_WIDTH;
    int width = texels.width() / step;
    int height = Math.max(1, texels.height() / step);
    float[] rgba = new float[4 * width * height];
    for (int y = 0; y < texels.height(); y++) {
      for (int x = 0; x < texels.width(); x++) {
        int to = 4 * (y * height / texels.height() * width + x * width / texels.width());
        for (int channel = 0; channel < 3; channel++) {
          float sample = texels.floatSample(4 * (y * texels.width() + x) + channel);
          // A sun that overflowed a half float is still a sun.
          rgba[to + channel] +=
              sample > 0 ? (Float.isFinite(sample) ? Math.min(sample, 1e12f) : LARGEST_HALF) : 0;
        }
        rgba[to + 3]++;
      }
    }
    for (int i = 0; i < rgba.length; i++) {
      rgba[i] /= rgba[i | 3];
    }
    SunFinder.Found sun = new SunFinder(width, height, rgba).takeOut();
    for (int i = 0; i < rgba.length; i++) {
      rgba[i] = Math.min(rgba[i], LARGEST_HALF);
    }
    return new Panorama(
        new LinearImage(width, height, rgba),
        sun.direction(),
        sun.flux().div(Math.PI, new Vector3d()));
  }
}
