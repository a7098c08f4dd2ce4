package dev.noodler.preview.image;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.model.ImageFormat;
import dev.noodler.graph.model.Sampling;
import dev.noodler.preview.system.FileVersion;
import dev.noodler.preview.system.Natives;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** A decoded file's RGBA samples. They lie in native memory, which is only lent to a callback. */
public final class Texels {
  /** Which row of the image comes first in memory. */
  public enum FirstRow {
    BOTTOM,
    TOP
  }

  /** What one sample is. Floats are linear, and may have any sign and size. */
  public enum Depth {
    BYTE,
    SHORT,
    FLOAT;

    /** Of all four samples. */
    public int texelBytes() {
      return switch (this) {
        case BYTE -> CHANNELS;
        case SHORT -> CHANNELS * Short.BYTES;
        case FLOAT -> CHANNELS * Float.BYTES;
      };
    }
  }

  private static final int CHANNELS = 4;
  private static final int MAX_16_BIT = 0xFFFF;

  private final int width;
  private final int height;
  private final Depth depth;
  private final long address;
  private final @Nullable ImageFormat plain;

  Texels(int width, int height, Depth depth, long address, @Nullable ImageFormat plain) {
    this.plain = plain;
    this.width = width;
    this.height = height;
    this.depth = depth;
    this.address = address;
  }

  /** Decodes a file and hands its texels to {@code use}, which must not keep them. */
  public static <T> Result<T> read(Path file, FirstRow firstRow, Function<Texels, Result<T>> use) {
    return FileVersion.of(file)
        .flatMap(
            version ->
                Natives.read(
                    file,
                    () ->
                        decode(file, version.size())
                            .flatMap(texels -> texels.lend(firstRow, use))));
  }

  private static Result<Texels> decode(Path file, long size) {
    if (size > Integer.MAX_VALUE) {
      return FileVersion.unreadable(file, "it is larger than the limit of 2 GiB for an image.");
    }
    ByteBuffer bytes = MemoryUtil.memAlloc((int) size);
    try (FileChannel channel = FileChannel.open(file)) {
      int count = 0;
      while (bytes.hasRemaining() && count >= 0) {
        count = channel.read(bytes);
      }
      bytes.flip();
      return Decoders.decode(new Encoded(file, bytes));
    } catch (IOException e) {
      return FileVersion.unreadable(file, TextFiles.reason(e) + ".");
    } finally {
      MemoryUtil.memFree(bytes);
    }
  }

  private <T> Result<T> lend(FirstRow firstRow, Function<Texels, Result<T>> use) {
    try {
      if (firstRow == FirstRow.BOTTOM) {
        reverseRows();
      }
      return use.apply(this);
    } finally {
      free();
    }
  }

  private void reverseRows() {
    long length = (long) depth.texelBytes() * width;
    long spare = MemoryUtil.nmemAllocChecked(length);
    for (int y = 0; y < height / 2; y++) {
      MemoryUtil.memCopy(addressOf(0, y), spare, length);
      MemoryUtil.memCopy(addressOf(0, height - 1 - y), addressOf(0, y), length);
      MemoryUtil.memCopy(spare, addressOf(0, height - 1 - y), length);
    }
    MemoryUtil.nmemFree(spare);
  }

  /** Clear black. */
  static Texels allocate(int width, int height, Depth depth) {
    long address = MemoryUtil.nmemCallocChecked((long) width * height, depth.texelBytes());
    return new Texels(width, height, depth, address, null);
  }

  /** New texels, which are freed if filling them fails. */
  static Texels filled(int width, int height, Depth depth, Consumer<Texels> fill) {
    Texels texels = allocate(width, height, depth);
    try {
      fill.accept(texels);
      return texels;
    } catch (RuntimeException | OutOfMemoryError e) {
      texels.free();
      throw e;
    }
  }

  /** stb allocates through LWJGL too. */
  void free() {
    MemoryUtil.nmemFree(address);
  }

  /** The same samples, with another answer for {@link #isPlain}. */
  Texels asPlain(@Nullable ImageFormat format) {
    return new Texels(width, height, depth, address, format);
  }

  /**
   * Whether the file is in one of these formats, is named so, and needs no turning, placing or
   * change of colours. Only then will another reader find the same samples in a copy of it.
   */
  public boolean isPlain(ImageFormat... formats) {
    return Arrays.asList(formats).contains(plain);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public Depth depth() {
    return depth;
  }

  /** Where the first sample is. */
  public long address() {
    return address;
  }

  /** All the samples, row by row, in this machine's byte order. */
  public ByteBuffer bytes() {
    return MemoryUtil.memByteBuffer(
            address, Math.toIntExact((long) depth.texelBytes() * width * height))
        .asReadOnlyBuffer();
  }

  /** Turns 16-bit sRGB colours into linear ones, in place, as no GPU format does it. */
  public void decodeSixteenBitSrgb() {
    if (depth != Depth.SHORT) {
      throw new IllegalStateException("These samples do not have 16 bits");
    }
    float[] levels = levels(Sampling.ColorSpace.SRGB);
    for (int i = 0; i < CHANNELS * width * height; i++) {
      if (i % CHANNELS != 3) {
        MemoryUtil.memPutShort(
            address + 2L * i, (short) Math.round(levels[sample(i)] * MAX_16_BIT));
      }
    }
  }

  long addressOf(int x, int y) {
    return address + ((long) y * width + x) * depth.texelBytes();
  }

  /** Stores a colour, with straight alpha. Whole samples take values from 0 to 1. */
  void put(int x, int y, double[] rgba, boolean premultiplied) {
    long at = addressOf(Objects.checkIndex(x, width), Objects.checkIndex(y, height));
    for (int channel = 0; channel < CHANNELS; channel++) {
      double value =
          premultiplied && channel < 3 && rgba[3] > 0 ? rgba[channel] / rgba[3] : rgba[channel];
      switch (depth) {
        case BYTE -> MemoryUtil.memPutByte(at + channel, (byte) level(value, 0xFF));
        case SHORT -> MemoryUtil.memPutShort(at + 2L * channel, (short) level(value, MAX_16_BIT));
        case FLOAT -> MemoryUtil.memPutFloat(at + 4L * channel, (float) value);
      }
    }
  }

  private static int level(double value, int most) {
    return Math.min(most, (int) (value * most + 0.5));
  }

  float floatSample(int index) {
    return MemoryUtil.memGetFloat(address + (long) Float.BYTES * index);
  }

  /** A sample of 8 or 16 bits, counted from the first. */
  public int sample(int index) {
    return depth == Depth.SHORT
        ? Short.toUnsignedInt(MemoryUtil.memGetShort(address + 2L * index))
        : Byte.toUnsignedInt(MemoryUtil.memGetByte(address + index));
  }

  /** The linear value of each possible sample. */
  float[] levels(Sampling.ColorSpace colorSpace) {
    int most = depth == Depth.SHORT ? MAX_16_BIT : 0xFF;
    float[] levels = new float[most + 1];
    for (int i = 0; i <= most; i++) {
      double value = (double) i / most;
      levels[i] = (float) (colorSpace == Sampling.ColorSpace.SRGB ? Srgb.decode(value) : value);
    }
    return levels;
  }
}
