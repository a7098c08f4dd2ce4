package dev.noodler.cli.film;

import dev.noodler.preview.image.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes frames as a GIF that loops. A pixel that has not changed is not stored again. */
public final class Gif {
  /** Browsers slow a GIF down whose frames last under two hundredths of a second. */
  public static final int MOST_FPS = 50;

  /** In all frames together, which are held until their palette is known. */
  public static final long MOST_PIXELS = 1L << 27;

  /** The index that lets the frame before show through. */
  private static final int CLEAR = 255;

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final IndexColorModel colors;
  private final Dither dither;
  private final double fps;
  private final byte[] shown;

  private Gif(List<Picture> frames, double fps) {
    int[] palette = Palette.of(frames, CLEAR);
    this.colors = new IndexColorModel(8, 256, Arrays.copyOf(palette, 256), 0, false, CLEAR, 0);
    this.dither = new Dither(palette);
    this.fps = fps;
    this.shown = new byte[frames.get(0).width() * frames.get(0).height()];
    Arrays.fill(shown, (byte) CLEAR);
  }

  /** The file for one or more frames of one size. */
  public static byte[] of(List<Picture> frames, double fps) {
    Gif gif = new Gif(frames, fps);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      gif.writer.setOutput(out);
      gif.writer.prepareWriteSequence(null);
      for (int i = 0; i < frames.size(); i++) {
        gif.add(frames.get(i), i);
      }
      gif.writer.endWriteSequence();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      gif.writer.dispose();
    }
    return bytes.toByteArray();
  }

  private void add(Picture frame, int number) throws IOException {
    int width = frame.width();
    BufferedImage image =
        new BufferedImage(width, frame.height(), BufferedImage.TYPE_BYTE_INDEXED, colors);
    byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    int[] pixels = frame.argb();
    for (int i = 0; i < pixels.length; i++) {
      byte index = (byte) dither.index(pixels[i], i % width, i / width);
      indices[i] = index == shown[i] ? (byte) CLEAR : index;
      shown[i] = index;
    }
    ImageWriteParam plain = writer.getDefaultWriteParam();
    plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), plain);
    String format = metadata.getNativeMetadataFormatName();
    metadata.mergeTree(format, extensions(format, number));
    writer.writeToSequence(new IIOImage(image, null, metadata), plain);
  }

  private IIOMetadataNode extensions(String format, int number) {
    // Delays are whole hundredths, so each makes up for the rounding of those before it.
    long delay = Math.round(100 * (number + 1) / fps) - Math.round(100 * number / fps);
    IIOMetadataNode root = new IIOMetadataNode(format);
    root.appendChild(
        node(
            "GraphicControlExtension",
            Map.of(
                "disposalMethod", "doNotDispose",
                "userInputFlag", "FALSE",
                "transparentColorFlag", "TRUE",
                "transparentColorIndex", Integer.toString(CLEAR),
                "delayTime", Long.toString(delay))));
    if (number == 0) {
      IIOMetadataNode forever =
          node(
              "ApplicationExtension",
              Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
      forever.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(node("ApplicationExtensions", Map.of())).appendChild(forever);
    }
    return root;
  }

  private static IIOMetadataNode node(String name, Map<String, String> attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    attributes.forEach(node::setAttribute);
    return node;
  }
}
