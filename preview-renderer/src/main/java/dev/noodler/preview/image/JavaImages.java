package dev.noodler.preview.image;

import dev.noodler.graph.diagnostic.Result;
import java.awt.color.ColorSpace;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;

/**
 * The formats that ImageIO decodes. Samples are taken as they are stored, since Java's colour
 * conversion would brighten grey and cut 16 bits to 8.
 */
final class JavaImages {
  private static final String GIF_METADATA = "javax_imageio_gif_image_1.0";

  /** ImageIO loses rows of an interlaced GIF that has fewer. */
  private static final int GIF_LEAST_ROWS = 5;

  /** Where in a picture the stored pixels lie. The rest of it is clear. */
  private record Canvas(int width, int height, int left, int top) {}

  @FunctionalInterface
  private interface Placing {
    Canvas of(ImageReader reader) throws IOException;
  }

  private JavaImages() {}

  static Result<Texels> bmp(Encoded file) {
    return decode(file, ImageIO.getImageReadersByFormatName("bmp").next());
  }

  /** The first frame, which may cover only a part of the picture. */
  static Result<Texels> gif(Encoded file) {
    return firstFrame(file)
        .flatMap(
            texels -> {
              if (texels.height() >= GIF_LEAST_ROWS) {
                return Result.of(texels);
              }
              // The file is now known to be whole, which stb would not have noticed.
              texels.free();
              return Stb.decode(file);
            });
  }

  private static Result<Texels> firstFrame(Encoded file) {
    return decode(
        file,
        ImageIO.getImageReadersByFormatName("gif").next(),
        reader -> {
          IIOMetadataNode frame =
              (IIOMetadataNode) reader.getImageMetadata(0).getAsTree(GIF_METADATA).getFirstChild();
          int left = Integer.parseInt(frame.getAttribute("imageLeftPosition"));
          int top = Integer.parseInt(frame.getAttribute("imageTopPosition"));
          return new Canvas(
              Math.max(file.u16(6), left + reader.getWidth(0)),
              Math.max(file.u16(8), top + reader.getHeight(0)),
              left,
              top);
        });
  }

  static Result<Texels> decode(Encoded file, ImageReader reader) {
    return decode(file, reader, open -> new Canvas(open.getWidth(0), open.getHeight(0), 0, 0));
  }

  private static Result<Texels> decode(Encoded file, ImageReader reader, Placing placing) {
    try (ImageInputStream in = file.stream(0)) {
      reader.setInput(in);
      Canvas canvas = placing.of(reader);
      return file.ifSized(canvas.width(), canvas.height(), () -> read(file, reader, canvas));
    } catch (IOException | RuntimeException e) {
      return failure(file, e);
    } finally {
      reader.dispose();
    }
  }

  private static Result<Texels> read(Encoded file, ImageReader reader, Canvas canvas) {
    try {
      ImageReadParam settings = reader.getDefaultReadParam();
      ImageTypeSpecifier stored = reader.getRawImageType(0);
      settings.setDestinationType(stored);
      // As an image, a TIFF file's floats would be clamped to 0 to 1.
      Raster raster =
          isFloat(stored.getSampleModel())
              ? reader.readRaster(0, settings)
              : reader.read(0, settings).getRaster();
      return Result.of(texels(stored.getColorModel(), raster, canvas));
    } catch (IOException e) {
      return failure(file, e);
    }
  }

  /** ImageIO's readers meet damage with any exception at all. */
  static Result<Texels> failure(Encoded file, Exception e) {
    if (e instanceof EOFException || e.getCause() instanceof EOFException) {
      return file.cutShort();
    }
    return file.damaged(e instanceof IOException ? e.getMessage() : null);
  }

  private static Texels texels(ColorModel model, Raster raster, Canvas canvas) {
    int bands = raster.getNumBands();
    double[] row = new double[bands * raster.getWidth()];
    double[] rgba = new double[4];
    Colors colors =
        model instanceof IndexColorModel palette ? lookUp(palette) : components(model, raster);
    return Texels.filled(
        canvas.width(),
        canvas.height(),
        depth(model, raster),
        texels -> {
          for (int y = 0; y < raster.getHeight(); y++) {
            raster.getPixels(0, y, raster.getWidth(), 1, row);
            for (int x = 0; x < raster.getWidth(); x++) {
              colors.get(row, bands * x, rgba);
              texels.put(canvas.left() + x, canvas.top() + y, rgba, model.isAlphaPremultiplied());
            }
          }
        });
  }

  private static Texels.Depth depth(ColorModel model, Raster raster) {
    if (isFloat(raster.getSampleModel())) {
      return Texels.Depth.FLOAT;
    }
    return model.getComponentSize(0) > Byte.SIZE ? Texels.Depth.SHORT : Texels.Depth.BYTE;
  }

  private static boolean isFloat(SampleModel samples) {
    int type = samples.getDataType();
    return type == DataBuffer.TYPE_FLOAT || type == DataBuffer.TYPE_DOUBLE;
  }

  /** Turns the samples of one pixel into its colour. */
  @FunctionalInterface
  private interface Colors {
    void get(double[] samples, int first, double[] rgba);
  }

  private static Colors lookUp(IndexColorModel palette) {
    return (samples, first, rgba) -> {
      int argb = palette.getRGB((int) samples[first]);
      for (int channel = 0; channel < 4; channel++) {
        rgba[channel] = ((Integer.rotateLeft(argb, 8) >>> (24 - 8 * channel)) & 0xFF) / 255.0;
      }
    };
  }

  /** The first band after the colours is alpha, even if the file does not say what it is. */
  private static Colors components(ColorModel model, Raster raster) {
    int colors = model.getNumColorComponents();
    boolean inks = model.getColorSpace().getType() == ColorSpace.TYPE_CMYK;
    boolean floats = isFloat(raster.getSampleModel());
    double[] unit = new double[Math.min(colors + 1, raster.getNumBands())];
    long[] most = new long[unit.length];
    Arrays.setAll(
        most,
        band -> (1L << model.getComponentSize(Math.min(band, model.getNumComponents() - 1))) - 1);
    return (samples, first, rgba) -> {
      for (int band = 0; band < unit.length; band++) {
        double sample = samples[first + band];
        unit[band] = floats ? sample : (double) ((long) sample & most[band]) / most[band];
      }
      for (int channel = 0; channel < 3; channel++) {
        rgba[channel] = inks ? (1 - unit[channel]) * (1 - unit[3]) : unit[colors < 3 ? 0 : channel];
      }
      rgba[3] = unit.length > colors ? unit[colors] : 1;
    };
  }
}
