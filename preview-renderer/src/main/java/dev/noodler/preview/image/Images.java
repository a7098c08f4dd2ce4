package dev.noodler.preview.image;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Sampling;
import dev.noodler.preview.system.Natives;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageTypeSpecifier;

/** Reads image files as the values that a shader would sample, and writes such values. */
public final class Images {
  private Images() {}

  /**
   * Reads a PNG, JPEG, TGA, Radiance HDR or OpenEXR file. Alpha is linear in either colour space,
   * and so is all of an HDR or EXR file.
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
                    + ". Build Noodler again on this machine."));
  }

  /**
   * A PNG file of 8 or 16 bits a channel, with values clamped to 0..1 and NaN as 0. It has an alpha
   * channel, which is linear and not premultiplied, unless every pixel is opaque.
   */
  public static byte[] png(LinearImage image, int bits, Sampling.ColorSpace colorSpace) {
    if (bits != 8 && bits != 16) {
      throw new IllegalArgumentException("A PNG has 8 or 16 bits a channel, not " + bits);
    }
    int width = image.width();
    int height = image.height();
    boolean opaque =
        IntStream.range(0, width * height).allMatch(i -> image.get(i % width, i / width, 3) >= 1);
    int[] pixel = IntStream.range(0, opaque ? 3 : 4).toArray();
    BufferedImage file =
        ImageTypeSpecifier.createInterleaved(
                ColorSpace.getInstance(ColorSpace.CS_sRGB),
                pixel.clone(),
                bits == 8 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT,
                !opaque,
                false)
            .createBufferedImage(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        for (int channel = 0; channel < pixel.length; channel++) {
          double value = Math.max(0, Math.min(1, image.get(x, y, channel)));
          boolean srgb = channel < 3 && colorSpace == Sampling.ColorSpace.SRGB;
          pixel[channel] =
              (int) Math.round((srgb ? Srgb.encode(value) : value) * ((1 << bits) - 1));
        }
        file.getRaster().setPixel(x, height - 1 - y, pixel);
      }
    }
    return Picture.png(file);
  }

  private static LinearImage linear(Texels texels, Sampling.ColorSpace colorSpace) {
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
