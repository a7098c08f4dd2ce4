package dev.noodler.preview.image;

import be.twofold.tinybcdec.BlockDecoder;
import java.util.Map;
import java.util.Optional;

/**
 * One of the pixel formats of DDS.
 *
 * @param blocks what turns blocks of 4 by 4 into pixels, if it is compressed
 * @param isNormal whether it holds the x and y of a unit vector, whose z is left to work out
 */
record DdsFormat(Optional<BlockDecoder> blocks, DdsPixels pixels, boolean isNormal) {
  /** The rows of a block. Plain pixels are read as many rows at a time. */
  static final int STRIP = 4;

  private static final DdsPixels RGBA8 = DdsPixels.even(4, 8, false);

  /** The numbers in DXGI_FORMAT of what older files name by four letters, or by a D3DFORMAT. */
  private static final Map<String, Integer> OLD_NAMES =
      Map.ofEntries(
          Map.entry("DXT1", 71),
          Map.entry("DXT2", 74),
          Map.entry("DXT3", 74),
          Map.entry("DXT4", 77),
          Map.entry("DXT5", 77),
          Map.entry("ATI1", 80),
          Map.entry("BC4U", 80),
          Map.entry("BC4S", 81),
          Map.entry("ATI2", 83),
          Map.entry("BC5U", 83),
          Map.entry("BC5S", 84),
          Map.entry("36", 11),
          Map.entry("111", 54),
          Map.entry("112", 34),
          Map.entry("113", 10),
          Map.entry("114", 41),
          Map.entry("115", 16),
          Map.entry("116", 2));

  static Optional<DdsFormat> ofOldName(String name) {
    return Optional.ofNullable(OLD_NAMES.get(name)).flatMap(DdsFormat::ofDxgi);
  }

  /** A format's typeless and sRGB twins are read alike: a parameter names the colour space. */
  static Optional<DdsFormat> ofDxgi(int number) {
    return Optional.ofNullable(
        switch (number) {
          case 2 -> plain(DdsPixels.even(4, 32, true));
          case 6 -> plain(DdsPixels.even(3, 32, true));
          case 10 -> plain(DdsPixels.even(4, 16, true));
          case 11 -> plain(DdsPixels.even(4, 16, false));
          case 16 -> plain(DdsPixels.even(2, 32, true));
          case 24 -> plain(DdsPixels.masked(4, 0x3FF, 0xFFC00, 0x3FF00000, 0xC0000000L));
          case 27, 28, 29 -> plain(RGBA8);
          case 34 -> plain(DdsPixels.even(2, 16, true));
          case 35 -> plain(DdsPixels.even(2, 16, false));
          case 41 -> plain(DdsPixels.even(1, 32, true));
          case 49 -> plain(DdsPixels.even(2, 8, false));
          case 54 -> plain(DdsPixels.even(1, 16, true));
          case 56 -> plain(DdsPixels.even(1, 16, false));
          case 61 -> plain(DdsPixels.even(1, 8, false));
          case 65 -> plain(DdsPixels.masked(1, 0, 0, 0, 0xFF));
          case 70, 71, 72 -> packed(BlockDecoder.bc1(false), RGBA8);
          case 73, 74, 75 -> packed(BlockDecoder.bc2(), RGBA8);
          case 76, 77, 78 -> packed(BlockDecoder.bc3(), RGBA8);
          case 79, 80, 81 -> packed(BlockDecoder.bc4(number == 81), DdsPixels.even(1, 8, false));
          case 82, 83, 84 ->
              new DdsFormat(
                  Optional.of(BlockDecoder.bc5(number == 84)), DdsPixels.even(2, 8, false), true);
          case 85 -> plain(DdsPixels.masked(2, 0xF800, 0x7E0, 0x1F, 0));
          case 86 -> plain(DdsPixels.masked(2, 0x7C00, 0x3E0, 0x1F, 0x8000));
          case 87, 90, 91 -> plain(DdsPixels.masked(4, 0xFF0000, 0xFF00, 0xFF, 0xFF000000L));
          case 88, 92, 93 -> plain(DdsPixels.masked(4, 0xFF0000, 0xFF00, 0xFF, 0));
          case 94, 95, 96 -> packed(BlockDecoder.bc6h(number == 96), DdsPixels.even(3, 16, true));
          case 97, 98, 99 -> packed(BlockDecoder.bc7(), RGBA8);
          case 115 -> plain(DdsPixels.masked(2, 0xF00, 0xF0, 0xF, 0xF000));
          default -> null;
        });
  }

  static DdsFormat plain(DdsPixels pixels) {
    return new DdsFormat(Optional.empty(), pixels, false);
  }

  private static DdsFormat packed(BlockDecoder blocks, DdsPixels pixels) {
    return new DdsFormat(Optional.of(blocks), pixels, false);
  }

  /** The bytes that an image takes in a file. */
  long size(int width, int height) {
    return blocks.isPresent()
        ? blocks.get().byteSize(width, height)
        : (long) pixels.bytes() * width * height;
  }

  /** The pixels of a strip's bytes. */
  byte[] unpack(byte[] strip, int width, int rows) {
    return blocks.map(decoder -> decoder.decode(strip, 0, width, rows)).orElse(strip);
  }

  /** The colour of the n-th pixel that {@link #unpack} gave. */
  void get(byte[] unpacked, int n, double[] rgba) {
    pixels.get(unpacked, n * pixels.bytes(), rgba);
    if (isNormal) {
      double x = 2 * rgba[0] - 1;
      double y = 2 * rgba[1] - 1;
      rgba[2] = 0.5 + 0.5 * Math.sqrt(Math.max(0, 1 - x * x - y * y));
    }
  }
}
