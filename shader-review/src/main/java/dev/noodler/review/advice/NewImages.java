package dev.noodler.review.advice;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.model.Sampling;
import dev.noodler.preview.bake.Bitmap;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.image.Srgb;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;

/** Encodes the images that remedies make, and writes them where they replace nothing. */
final class NewImages {
  static final int MOST_16_BIT = 0xFFFF;

  private static final int MOST_8_BIT = 0xFF;
  private static final int LONGEST_NAME = 40;

  /** In steps of 8 bits; the finest step of 16 is four times this. */
  private static final double WHOLE = 1e-3;

  /** One channel of an image that was read from {@code path}. */
  record Channel(String path, LinearImage image, int index) {}

  private NewImages() {}

  /** A PNG of up to three channels, of 8 bits unless one of them needs 16. */
  static Result<byte[]> packed(List<Channel> channels, Sampling.ColorSpace space) {
    Channel first = channels.get(0);
    int width = first.image().width();
    int height = first.image().height();
    boolean coarse = true;
    for (Channel channel : channels) {
      if (!size(channel).equals(size(first))) {
        return refuse(
            Words.quoted(first.path())
                + " is "
                + size(first)
                + ", but "
                + Words.quoted(channel.path())
                + " is "
                + size(channel)
                + ". Give them one size first.");
      }
      for (int i = 0; i < width * height; i++) {
        double value = channel.image().get(i % width, i / width, channel.index());
        if (!(value >= 0 && value <= 1)) {
          return refuse(
              Words.quoted(channel.path()) + " has values outside 0..1, which a PNG cannot hold.");
        }
        double level = coarse ? MOST_8_BIT * stored(value, space) : 0;
        coarse &= Math.abs(level - Math.rint(level)) < WHOLE;
      }
    }
    int most = coarse ? MOST_8_BIT : MOST_16_BIT;
    Bitmap.Source source =
        (x, y, i) -> {
          if (i >= channels.size()) {
            return 0;
          }
          Channel from = channels.get(i);
          return (int)
              Math.round(most * stored(from.image().get(x, height - 1 - y, from.index()), space));
        };
    return Result.of(new Bitmap(width, height, 3, coarse ? 8 : 16, source).png());
  }

  /** Writes a PNG beside a material, named after it and a word, and gives the file's name. */
  static Result<String> write(Path material, String word, byte[] png) {
    StringBuilder stem = new StringBuilder(Folders.stem(material)).append('-');
    word.chars()
        .limit(LONGEST_NAME)
        .forEach(c -> stem.append(c < 128 && Character.isLetterOrDigit(c) ? (char) c : '_'));
    Path free = material.resolveSibling(stem + ".png");
    for (int i = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); i++) {
      free = material.resolveSibling(stem + "-" + i + ".png");
    }
    return AtomicFiles.create(free, png).map(file -> String.valueOf(file.getFileName()));
  }

  private static double stored(double linear, Sampling.ColorSpace space) {
    return space == Sampling.ColorSpace.SRGB ? Srgb.encode(linear) : linear;
  }

  private static String size(Channel channel) {
    return channel.image().width() + " by " + channel.image().height();
  }

  private static Result<byte[]> refuse(String why) {
    return Result.failure(Diagnostic.error(Place.WHOLE, "the images cannot be packed: " + why));
  }
}
