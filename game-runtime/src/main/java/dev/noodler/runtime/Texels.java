package dev.noodler.runtime;

import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT;

import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.util.function.LongConsumer;
import org.lwjgl.system.MemoryUtil;

/**
 * An image's RGBA samples, in native memory.
 *
 * @param sample their type, such as {@code GL_FLOAT}
 */
record Texels(int width, int height, int sample, long address, LongConsumer free)
    implements AutoCloseable {
  private static final int CHANNELS = 4;
  private static final double MAX_16_BIT = 0xFFFF;

  /** Floats, all 0. */
  static Texels allocate(int width, int height) {
    long address = MemoryUtil.nmemCallocChecked((long) CHANNELS * width * height, Float.BYTES);
    return new Texels(width, height, GL_FLOAT, address, MemoryUtil::nmemFree);
  }

  FloatBuffer floats() {
    return MemoryUtil.memFloatBuffer(address, CHANNELS * width * height);
  }

  /** Of a texel in the first row. */
  long addressOf(int x) {
    int bytes = sample == GL_FLOAT ? Float.BYTES : sample == GL_UNSIGNED_SHORT ? Short.BYTES : 1;
    return address + (long) CHANNELS * bytes * x;
  }

  /** Makes the colours linear, as no GPU format does for 16 bits. */
  void decodeSixteenBitSrgb() {
    short[] linear = new short[1 << Short.SIZE];
    for (int level = 0; level < linear.length; level++) {
      double c = level / MAX_16_BIT;
      linear[level] =
          (short)
              Math.round(
                  MAX_16_BIT * (c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4)));
    }
    ShortBuffer samples = MemoryUtil.memShortBuffer(address, CHANNELS * width * height);
    for (int i = 0; i < samples.limit(); i++) {
      if (i % CHANNELS != 3) {
        samples.put(i, linear[Short.toUnsignedInt(samples.get(i))]);
      }
    }
  }

  @Override
  public void close() {
    free.accept(address);
  }
}
