package dev.noodler.preview.image;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import dev.noodler.graph.diagnostic.Result;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.stream.ImageInputStream;

/**
 * The first image of a TIFF file, through TwelveMonkeys. Java's own reader refuses the 16-bit and
 * float files that paint programs compress with a predictor.
 */
final class Tiff {
  private static final long SIGNED = 2;

  private Tiff() {}

  static Result<Texels> decode(Encoded file) {
    Directory tags;
    try (ImageInputStream in = file.stream(0)) {
      tags = new TIFFReader().read(in);
    } catch (IOException | RuntimeException e) {
      return JavaImages.failure(file, e);
    }
    if (tags.size() == 0
        || !fits(file, tags, TIFF.TAG_STRIP_OFFSETS, TIFF.TAG_STRIP_BYTE_COUNTS)
        || !fits(file, tags, TIFF.TAG_TILE_OFFSETS, TIFF.TAG_TILE_BYTE_COUNTS)) {
      return file.cutShort();
    }
    if (numbers(tags, TIFF.TAG_SAMPLE_FORMAT).contains(SIGNED)) {
      return file.refuse(
          "its samples are signed whole numbers, with no black or white. Export them unsigned, or as floats.");
    }
    return JavaImages.decode(file, new TIFFImageReaderSpi().createReaderInstance(null))
        .map(orientation(tags)::undo);
  }

  /** What EXIF data, which is laid out as a TIFF file, says. Damaged data says nothing. */
  static Orientation orientation(ImageInputStream exif) {
    try (exif) {
      return orientation(new TIFFReader().read(exif));
    } catch (IOException | RuntimeException e) {
      return Orientation.UPRIGHT;
    }
  }

  private static Orientation orientation(Directory tags) {
    return Orientation.ofTag(numbers(tags, TIFF.TAG_ORIENTATION).stream().findFirst().orElse(1L));
  }

  /** Whether the file holds all of its strips or tiles. */
  private static boolean fits(Encoded file, Directory tags, int offsetsTag, int lengthsTag) {
    List<Long> offsets = numbers(tags, offsetsTag);
    List<Long> lengths = numbers(tags, lengthsTag);
    return IntStream.range(0, Math.min(offsets.size(), lengths.size()))
        .allMatch(i -> offsets.get(i) + lengths.get(i) <= file.length());
  }

  private static List<Long> numbers(Directory tags, int tag) {
    Entry entry = tags.getEntryById(tag);
    Object value = entry == null ? null : entry.getValue();
    Stream<Object> items =
        value != null && value.getClass().isArray()
            ? IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i))
            : Stream.ofNullable(value);
    return items
        .filter(Number.class::isInstance)
        .map(number -> ((Number) number).longValue())
        .toList();
  }
}
