package dev.noodler.preview.image;

import java.util.List;
import java.util.stream.IntStream;

/**
 * How a DDS file's plain pixels, or those of its decoded blocks, hold their channels.
 *
 * @param floats whether the fields are halves or floats, and not fractions of their largest value
 * @param fields those of red, green, blue and alpha
 */
record DdsPixels(int bytes, boolean floats, List<Field> fields) {
  /** Some bits of a little-endian pixel; none for a channel that it lacks. */
  record Field(int shift, int bits) {
    static final Field NONE = new Field(0, 0);

    static Field ofMask(long mask) {
      return mask == 0 ? NONE : new Field(Long.numberOfTrailingZeros(mask), Long.bitCount(mask));
    }

    long of(byte[] data, int pixel) {
      long word = 0;
      for (int i = (shift + bits - 1) >> 3; i >= shift >> 3; i--) {
        word = (word << 8) | Byte.toUnsignedInt(data[pixel + i]);
      }
      return (word >>> (shift & 7)) & ((1L << bits) - 1);
    }
  }

  /** A single colour mask, or a single alpha mask, stands for grey. */
  static DdsPixels masked(int bytes, long red, long green, long blue, long alpha) {
    List<Long> masks =
        (green | blue) != 0
            ? List.of(red, green, blue, alpha)
            : red != 0 ? List.of(red, red, red, alpha) : List.of(alpha, alpha, alpha, alpha);
    return new DdsPixels(bytes, false, masks.stream().map(Field::ofMask).toList());
  }

  /** Channels of one size, in the order RGBA. A single one is grey. */
  static DdsPixels even(int channels, int bits, boolean floats) {
    return new DdsPixels(
        channels * bits / Byte.SIZE,
        floats,
        IntStream.range(0, 4)
            .map(channel -> channels == 1 && channel < 3 ? 0 : channel)
            .mapToObj(place -> place < channels ? new Field(place * bits, bits) : Field.NONE)
            .toList());
  }

  /** Whether every field lies within a pixel, and one at least is there. */
  boolean isSound() {
    return fields.stream().allMatch(field -> field.shift() + field.bits() <= bytes * Byte.SIZE)
        && fields.stream().anyMatch(field -> field.bits() > 0);
  }

  Texels.Depth depth() {
    if (floats) {
      return Texels.Depth.FLOAT;
    }
    return fields.get(0).bits() > Byte.SIZE ? Texels.Depth.SHORT : Texels.Depth.BYTE;
  }

  /** Reads the pixel that begins at an offset. */
  void get(byte[] data, int pixel, double[] rgba) {
    for (int channel = 0; channel < 4; channel++) {
      Field field = fields.get(channel);
      if (field.bits() == 0) {
        rgba[channel] = channel == 3 ? 1 : 0;
      } else if (floats) {
        int raw = (int) field.of(data, pixel);
        rgba[channel] = field.bits() == Float.SIZE ? Float.intBitsToFloat(raw) : half(raw);
      } else {
        rgba[channel] = (double) field.of(data, pixel) / ((1L << field.bits()) - 1);
      }
    }
  }

  /** IEEE 754's binary16: a sign, five bits of exponent with a bias of 15, and ten of fraction. */
  private static double half(int bits) {
    int exponent = (bits >> 10) & 0x1F;
    double fraction = (bits & 0x3FF) / 1024.0;
    double size;
    if (exponent == 0x1F) {
      size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else {
      size = exponent == 0 ? Math.scalb(fraction, -14) : Math.scalb(1 + fraction, exponent - 15);
    }
    return (bits & 0x8000) == 0 ? size : -size;
  }
}
