package dev.noodler.preview.bake;

import dev.noodler.preview.image.Picture;
import dev.noodler.preview.image.Texels;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.NodeList;

/** Whole numbers on their way into a PNG or a JPEG, which get them with no colour management. */
public final class Bitmap {
  private static final String JPEG_METADATA = "javax_imageio_jpeg_image_1.0";

  private final BufferedImage image;

  /** Gives each number; y = 0 is the top. */
  @FunctionalInterface
  public interface Source {
    int get(int x, int y, int channel);
  }

  /** Grey, RGB or RGBA for 1, 3 or 4 channels, of 8 or 16 bits each. */
  public Bitmap(int width, int height, int channels, int bits, Source source) {
    ColorModel model =
        new ComponentColorModel(
            ColorSpace.getInstance(channels == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
            channels == 4,
            false,
            channels == 4 ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
            bits == 16 ? DataBuffer.TYPE_USHORT : DataBuffer.TYPE_BYTE);
    WritableRaster raster = model.createCompatibleWritableRaster(width, height);
    int[] row = new int[width * channels];
    for (int y = 0; y < height; y++) {
      for (int i = 0; i < row.length; i++) {
        row[i] = source.get(i / channels, y, i % channels);
      }
      raster.setPixels(0, y, width, 1, row);
    }
    image = new BufferedImage(model, raster, false, null);
  }

  /** Texels of 8 or 16 bits, top row first. Alpha is left out if they are opaque. */
  public static Bitmap of(Texels texels) {
    int bits = texels.depth() == Texels.Depth.SHORT ? Short.SIZE : Byte.SIZE;
    int width = texels.width();
    boolean opaque =
        IntStream.range(0, width * texels.height())
            .allMatch(texel -> texels.sample(4 * texel + 3) == (1 << bits) - 1);
    return new Bitmap(
        width,
        texels.height(),
        opaque ? 3 : 4,
        bits,
        (x, y, channel) -> texels.sample(4 * (y * width + x) + channel));
  }

  /** A picture's red, green and blue. */
  public static Bitmap of(Picture picture) {
    return new Bitmap(
        picture.width(),
        picture.height(),
        3,
        8,
        (x, y, channel) -> (picture.argb(x, y) >> (16 - 8 * channel)) & 0xFF);
  }

  /** As a PNG file. */
  public byte[] png() {
    return write(
        "png",
        (writer, settings) -> {
          // For a PNG, the lowest "quality" is the tightest packing.
          settings.setCompressionQuality(0);
          writer.write(null, new IIOImage(image, null, null), settings);
        });
  }

  /** As a JPEG file, of a quality from 1 to 100. It needs 8 bits and no alpha. */
  public byte[] jpeg(int quality) {
    return write(
        "jpeg",
        (writer, settings) -> {
          settings.setCompressionQuality(quality / 100f);
          ((JPEGImageWriteParam) settings).setOptimizeHuffmanTables(true);
          IIOMetadata metadata =
              writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
          // Colour is kept at full resolution, as a packed map's channels have nothing in common.
          IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(JPEG_METADATA);
          NodeList components = tree.getElementsByTagName("componentSpec");
          for (int i = 0; i < components.getLength(); i++) {
            ((IIOMetadataNode) components.item(i)).setAttribute("HsamplingFactor", "1");
            ((IIOMetadataNode) components.item(i)).setAttribute("VsamplingFactor", "1");
          }
          metadata.setFromTree(JPEG_METADATA, tree);
          writer.write(null, new IIOImage(image, null, metadata), settings);
        });
  }

  @FunctionalInterface
  private interface Writing {
    void with(ImageWriter writer, ImageWriteParam settings) throws IOException;
  }

  private static byte[] write(String format, Writing writing) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writing.with(writer, settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
