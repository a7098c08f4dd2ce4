package dev.noodler.preview.image;

import dev.noodler.graph.diagnostic.Limits;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lwjgl.stb.STBImage;

/**
 * Finds what is wrong with an image file before memory is spent on it. That includes JPEG, TGA and
 * HDR files that are cut short, whose missing pixels stb would make up.
 */
final class ImageFaults {
  private static final String PNG = "\211PNG\r\n\032\n";
  private static final String JPEG = "\377\330";
  private static final String HDR = "#?";
  private static final String EXR = "v/1\001";
  private static final String CUT_SHORT = "it ends before the image does. Export or copy it again.";
  private static final String UNKNOWN =
      "it is not a PNG, JPEG, TGA, HDR or EXR image, or its start is damaged. Export it as one of these.";
  private static final int PNG_HEADER = 24;
  private static final int TGA_HEADER = 18;

  private ImageFaults() {}

  /** The cause and the way out, if the file cannot be used. */
  static Optional<String> find(ByteBuffer file) {
    if (startsWith(file, "version https://git-lfs")) {
      return Optional.of("it is a Git LFS pointer, and not the image. Run \"git lfs pull\".");
    }
    if (startsWith(file, PNG)) {
      // stb will not even tell the size of a very large PNG.
      ByteBuffer header = file.duplicate().order(ByteOrder.BIG_ENDIAN);
      return file.limit() < PNG_HEADER
          ? Optional.of(CUT_SHORT)
          : size(header.getInt(16), header.getInt(20));
    }
    if (isExr(file)) {
      // Its header says the rest, and only its decoder reads that.
      return Optional.empty();
    }
    int[] width = {0};
    int[] height = {0};
    boolean jpeg = startsWith(file, JPEG);
    boolean hdr = startsWith(file, HDR);
    if (!(jpeg || hdr || isTga(file))
        || !STBImage.stbi_info_from_memory(file, width, height, new int[1])) {
      return Optional.of(UNKNOWN);
    }
    boolean whole;
    if (hdr) {
      whole = isWholeHdr(file, width[0], height[0]);
    } else {
      whole = jpeg ? isWholeJpeg(file) : isWholeTga(file, (long) width[0] * height[0]);
    }
    return size(width[0], height[0]).or(() -> whole ? Optional.empty() : Optional.of(CUT_SHORT));
  }

  static boolean isExr(ByteBuffer file) {
    return startsWith(file, EXR);
  }

  static Optional<String> size(long width, long height) {
    if (Math.min(width, height) < 1) {
      return Optional.of("it has no pixels. Export it again.");
    }
    return Math.max(width, height) <= Limits.TEXTURE_SIDE
        ? Optional.empty()
        : Optional.of(
            "it is "
                + Limits.show(width)
                + " by "
                + Limits.show(height)
                + " pixels, over the limit of "
                + Limits.show(Limits.TEXTURE_SIDE)
                + " for a texture's side. Scale it down.");
  }

  /** Steps over each segment, and through the coded data between them, to the end marker. */
  private static boolean isWholeJpeg(ByteBuffer file) {
    long at = JPEG.length();
    while (at + 1 < file.limit()) {
      int marker = unsigned(file, at) == 0xFF ? unsigned(file, at + 1) : 0;
      if (marker == 0xD9) {
        return true;
      }
      boolean hasLength = marker >= 0xC0 && marker != 0xFF && (marker < 0xD0 || marker > 0xD8);
      at += hasLength ? 2 + 256 * unsigned(file, at + 2) + unsigned(file, at + 3) : 1;
    }
    return false;
  }

  /** After a blank line and the size come plain pixels of four bytes, or run-length coded rows. */
  private static boolean isWholeHdr(ByteBuffer file, int width, int height) {
    long at = 0;
    while (at < file.limit() && !(unsigned(file, at) == '\n' && unsigned(file, at + 1) == '\n')) {
      at++;
    }
    at += 2;
    while (at < file.limit() && unsigned(file, at) != '\n') {
      at++;
    }
    at++;
    if (width < 8 || unsigned(file, at) != 2 || unsigned(file, at + 1) != 2) {
      return at + 4L * width * height <= file.limit();
    }
    for (int row = 0; row < height; row++) {
      at += 4;
      for (long left = 4L * width; left > 0; ) {
        int packet = unsigned(file, at);
        if (packet == 0) {
          return false;
        }
        left -= packet > 128 ? packet - 128 : packet;
        at += packet > 128 ? 2 : 1 + packet;
      }
    }
    return at <= file.limit();
  }

  /** TGA has no signature; its third byte is one of three kinds, plus 8 if run-length coded. */
  private static boolean isTga(ByteBuffer file) {
    int kind = unsigned(file, 2) & ~8;
    return file.limit() >= TGA_HEADER && unsigned(file, 1) <= 1 && kind >= 1 && kind <= 3;
  }

  private static boolean isWholeTga(ByteBuffer file, long pixels) {
    long colors = unsigned(file, 1) * (unsigned(file, 5) + 256L * unsigned(file, 6));
    long at = TGA_HEADER + unsigned(file, 0) + colors * ((unsigned(file, 7) + 7) / 8);
    long pixelBytes = (unsigned(file, 16) + 7L) / 8;
    if (unsigned(file, 2) < 8) {
      return at + pixels * pixelBytes <= file.limit();
    }
    long left = pixels;
    while (left > 0 && at < file.limit()) {
      int packet = unsigned(file, at);
      int count = (packet & 0x7F) + 1;
      at += 1 + pixelBytes * (packet < 0x80 ? count : 1);
      left -= count;
    }
    return left <= 0 && at <= file.limit();
  }

  private static boolean startsWith(ByteBuffer file, String signature) {
    return IntStream.range(0, signature.length())
        .allMatch(i -> unsigned(file, i) == signature.charAt(i));
  }

  /** A byte, or 0 past the end. */
  private static int unsigned(ByteBuffer file, long at) {
    return at < file.limit() ? Byte.toUnsignedInt(file.get((int) at)) : 0;
  }
}
