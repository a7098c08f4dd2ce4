package dev.noodler.preview.image;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.model.Sampling;
import dev.noodler.preview.system.FileVersion;
import dev.noodler.preview.system.Natives;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.lwjgl.stb.STBImage;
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
    FLOAT
  }

  private static final int CHANNELS = 4;
  private static final int MAX_16_BIT = 0xFFFF;

  private final int width;
  private final int height;
  private final Depth depth;
  private final long address;

  Texels(int width, int height, Depth depth, long address) {
    this.width = width;
    this.height = height;
    this.depth = depth;
    this.address = address;
  }

  /** Decodes a file and hands its texels to {@code use}, which must not keep them. */
  public static <T> Result<T> read(Path file, FirstRow firstRow, Function<Texels, Result<T>> use) {
    return FileVersion.of(file)
        .flatMap(version -> Natives.read(file, () -> read(file, version.size(), firstRow, use)));
  }

  private static <T> Result<T> read(
      Path file, long size, FirstRow firstRow, Function<Texels, Result<T>> use) {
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
      Optional<String> fault = ImageFaults.find(bytes);
      if (fault.isPresent()) {
        return FileVersion.unreadable(file, fault.get());
      }
      return ImageFaults.isExr(bytes)
          ? Exr.read(file, bytes, firstRow, use)
          : decode(file, bytes, firstRow, use);
    } catch (IOException e) {
      return FileVersion.unreadable(file, TextFiles.reason(e) + ".");
    } finally {
      MemoryUtil.memFree(bytes);
    }
  }

  private static <T> Result<T> decode(
      Path file, ByteBuffer bytes, FirstRow firstRow, Function<Texels, Result<T>> use) {
    int[] width = {0};
    int[] height = {0};
    int[] channels = {0};
    Depth whole = STBImage.stbi_is_16_bit_from_memory(bytes) ? Depth.SHORT : Depth.BYTE;
    Depth depth = STBImage.stbi_is_hdr_from_memory(bytes) ? Depth.FLOAT : whole;
    STBImage.stbi_set_flip_vertically_on_load_thread(firstRow == FirstRow.BOTTOM ? 1 : 0);
    long address =
        switch (depth) {
          case BYTE ->
              MemoryUtil.memAddressSafe(
                  STBImage.stbi_load_from_memory(bytes, width, height, channels, CHANNELS));
          case SHORT ->
              MemoryUtil.memAddressSafe(
                  STBImage.stbi_load_16_from_memory(bytes, width, height, channels, CHANNELS));
          case FLOAT ->
              MemoryUtil.memAddressSafe(
                  STBImage.stbi_loadf_from_memory(bytes, width, height, channels, CHANNELS));
        };
    if (address == MemoryUtil.NULL) {
      return FileVersion.unreadable(
          file, "it is damaged (" + STBImage.stbi_failure_reason() + "). Export it again.");
    }
    try {
      return use.apply(new Texels(width[0], height[0], depth, address));
    } finally {
      STBImage.nstbi_image_free(address);
    }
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
    int size = depth == Depth.FLOAT ? Float.BYTES : depth == Depth.SHORT ? Short.BYTES : Byte.BYTES;
    return MemoryUtil.memByteBuffer(
            address, Math.toIntExact((long) size * CHANNELS * width * height))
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

  float floatSample(int index) {
    return MemoryUtil.memGetFloat(address + (long) Float.BYTES * index);
  }

  int sample(int index) {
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
