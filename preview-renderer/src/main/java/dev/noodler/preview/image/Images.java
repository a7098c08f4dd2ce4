package dev.noodler.preview.image;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.ImageFormat;
import dev.noodler.graph.model.Sampling;
import dev.noodler.preview.system.Natives;
import java.nio.file.Path;

/** Reads image files as the values that a shader would sample, and writes such values. */
public final class Images {
  private Images() {}

  /**
   * Reads an image of any {@link ImageFormat}. Alpha is linear in either colour space, and so is
   * all of a file of floats.
   */
  public static Result<LinearImage> load(Path file, Sampling.ColorSpace colorSpace) {
    return Texels.read(
        file, Texels.FirstRow.BOTTOM, texels -> Result.of(linear(texels, colorSpace)));
  }

  /** An OpenEXR file of RGBA in 32-bit floats, which {@link #load} reads back bit for bit. */
  public static Result<byte[]> exr(LinearImage image) {
    return Natives.call(
        () -> Result.of(Exr.write(image)),
        reason ->
            Diagnostic.error(
                Place.WHOLE,
                "no EXR file can be written: "
                    + reason
                    + ". Use a Noodler built for this system."));
  }

  /** The values of texels that have their bottom row first. */
  public static LinearImage linear(Texels texels, Sampling.ColorSpace colorSpace) {
    float[] rgba = new float[4 * texels.width() * texels.height()];
    if (texels.depth() == Texels.Depth.FLOAT) {
      for (int i = 0; i < rgba.length; i++) {
        rgba[i] = texels.floatSample(i);
      }
    } else {
      float[] color = texels.levels(colorSpace);
      float[] alpha = texels.levels(Sampling.ColorSpace.LINEAR);
      for (int i = 0; i < rgba.length; i++) {
        rgba[i] = (i % 4 == 3 ? alpha : color)[texels.sample(i)];
      }
    }
    return new LinearImage(texels.width(), texels.height(), rgba);
  }
}
