package dev.noodler.preview.image;

import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Result;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The largest mip level of a DirectDraw Surface file. A cube's faces and a volume's slices are laid
 * side by side, as they are in any other image.
 */
final class Dds {
  // Offsets in the header, and in the one that follows it if the format is named DX10.
  private static final int HEIGHT = 12;
  private static final int WIDTH = 16;
  private static final int DEPTH = 24;
  private static final int MIP_LEVELS = 28;
  private static final int PIXEL_FLAGS = 80;
  private static final int NAME = 84;
  private static final int PIXEL_BITS = 88;
  private static final int MASKS = 92;
  private static final int CAPS_2 = 112;
  private static final int HEADER = 128;
  private static final int DXGI_FORMAT = 128;
  private static final int DIMENSION = 132;
  private static final int MISC_FLAGS = 136;
  private static final int ARRAY_SIZE = 140;
  private static final int ALPHA_MODE = 144;
  private static final int DX10_HEADER = 148;

  private static final int HAS_ALPHA = 0x3;
  private static final int HAS_NAME = 0x4;
  private static final int YUV_OR_SIGNED = 0x80200;
  private static final int CUBE = 0x200;
  private static final int ALL_FACES = 0xFC00;
  private static final int VOLUME = 0x200000;
  private static final int DX10_CUBE = 0x4;
  private static final int DX10_VOLUME = 4;
  private static final int DX10_PREMULTIPLIED = 2;
  private static final int FACES = 6;

  private final Encoded file;
  private final boolean isNamed;
  private final boolean isDx10;

  private Dds(Encoded file) {
    this.file = file;
    isNamed = (file.u32(PIXEL_FLAGS) & HAS_NAME) != 0;
    isDx10 = isNamed && file.has(NAME, "DX10");
  }

  static Result<Texels> decode(Encoded file) {
    Dds dds = new Dds(file);
    if (file.length() < dds.start()) {
      return file.cutShort();
    }
    return file.ifSized(
        file.u32(WIDTH),
        file.u32(HEIGHT),
        () ->
            dds.format().flatMap(format -> dds.layers().flatMap(count -> dds.read(format, count))));
  }

  private int start() {
    return isDx10 ? DX10_HEADER : HEADER;
  }

  private Result<DdsFormat> format() {
    if (isDx10) {
      int number = (int) file.u32(DXGI_FORMAT);
      return known(DdsFormat.ofDxgi(number), "DXGI format " + number);
    }
    if (isNamed) {
      String letters = new String(bytes(NAME, 4), StandardCharsets.US_ASCII);
      String name = letters.matches("\\w{4}") ? letters : Long.toString(file.u32(NAME));
      return known(DdsFormat.ofOldName(name), "format " + name);
    }
    long flags = file.u32(PIXEL_FLAGS);
    long bits = file.u32(PIXEL_BITS);
    DdsPixels pixels =
        DdsPixels.masked(
            (int) (bits / Byte.SIZE),
            file.u32(MASKS),
            file.u32(MASKS + 4),
            file.u32(MASKS + 8),
            (flags & HAS_ALPHA) == 0 ? 0 : file.u32(MASKS + 12));
    boolean sound = (flags & YUV_OR_SIGNED) == 0 && bits <= Integer.SIZE && pixels.isSound();
    return known(
        sound ? Optional.of(DdsFormat.plain(pixels)) : Optional.empty(),
        "a signed, YUV or palette format");
  }

  private Result<DdsFormat> known(Optional<DdsFormat> format, String name) {
    return format
        .map(Result::of)
        .orElseGet(
            () ->
                file.refuse(
                    "its pixels are in "
                        + name
                        + ", which is not supported. Export it as BC1 to BC7, or as plain RGBA."));
  }

  private boolean isCube() {
    return isDx10 ? (file.u32(MISC_FLAGS) & DX10_CUBE) != 0 : (file.u32(CAPS_2) & CUBE) != 0;
  }

  private Result<Integer> layers() {
    if (isDx10 && file.u32(ARRAY_SIZE) > 1) {
      return file.refuse(
          "it is an array of " + file.u32(ARRAY_SIZE) + " textures. Export one of them.");
    }
    if (isCube() && !isDx10 && (file.u32(CAPS_2) & ALL_FACES) != ALL_FACES) {
      return file.refuse("it is a cube map that lacks some faces. Export all six.");
    }
    boolean isVolume =
        isDx10 ? file.u32(DIMENSION) == DX10_VOLUME : (file.u32(CAPS_2) & VOLUME) != 0;
    long layers = isCube() ? FACES : isVolume ? Math.max(1, file.u32(DEPTH)) : 1;
    long most = (long) Limits.TEXTURE_SIDE * Limits.TEXTURE_SIDE;
    return layers * file.u32(WIDTH) * file.u32(HEIGHT) <= most
        ? Result.of((int) layers)
        : file.refuse(
            "its layers together are over the limit of "
                + Limits.show(most)
                + " pixels for a texture. Scale it down.");
  }

  private Result<Texels> read(DdsFormat format, int layers) {
    int width = (int) file.u32(WIDTH);
    int height = (int) file.u32(HEIGHT);
    // Each face is followed by its own smaller levels; a volume's come after all of its slices.
    long levels = isCube() ? Math.max(1, Math.min(file.u32(MIP_LEVELS), Short.SIZE)) : 1;
    long stride =
        IntStream.range(0, (int) levels)
            .mapToLong(
                level -> format.size(Math.max(1, width >> level), Math.max(1, height >> level)))
            .sum();
    if (start() + stride * (layers - 1) + format.size(width, height) > file.length()) {
      return file.cutShort();
    }
    return Result.of(
        Texels.filled(
            width * layers,
            height,
            format.pixels().depth(),
            texels -> {
              for (int layer = 0; layer < layers; layer++) {
                copy(format, start() + stride * layer, width * layer, width, texels);
              }
            }));
  }

  private void copy(DdsFormat format, long from, int left, int width, Texels into) {
    boolean premultiplied =
        isDx10
            ? (file.u32(ALPHA_MODE) & 0x7) == DX10_PREMULTIPLIED
            : file.has(NAME, "DXT2") || file.has(NAME, "DXT4");
    double[] rgba = new double[4];
    for (int top = 0; top < into.height(); top += DdsFormat.STRIP) {
      int rows = Math.min(DdsFormat.STRIP, into.height() - top);
      byte[] strip = bytes(from + format.size(width, top), format.size(width, rows));
      byte[] pixels = format.unpack(strip, width, rows);
      for (int y = 0; y < rows; y++) {
        for (int x = 0; x < width; x++) {
          format.get(pixels, y * width + x, rgba);
          into.put(left + x, top + y, rgba, premultiplied);
        }
      }
    }
  }

  private byte[] bytes(long at, long count) {
    byte[] bytes = new byte[(int) count];
    file.bytes().get((int) at, bytes);
    return bytes;
  }
}
