package dev.noodler.preview.image;

import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.system.FileVersion;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;
import org.jspecify.annotations.Nullable;

/** An image file's bytes, in native memory. Numbers past its end read as 0. */
record Encoded(Path file, ByteBuffer bytes) {
  long length() {
    return bytes.limit();
  }

  /** Whether these characters, each a byte, stand at an offset. */
  boolean has(long at, String signature) {
    return IntStream.range(0, signature.length()).allMatch(i -> u8(at + i) == signature.charAt(i));
  }

  int u8(long at) {
    return at < bytes.limit() ? Byte.toUnsignedInt(bytes.get((int) at)) : 0;
  }

  /** Little-endian. */
  int u16(long at) {
    return u8(at) | (u8(at + 1) << 8);
  }

  /** Little-endian. */
  long u32(long at) {
    return u16(at) | ((long) u16(at + 2) << 16);
  }

  int bigU16(long at) {
    return (u8(at) << 8) | u8(at + 1);
  }

  /** The bytes from an offset on, for ImageIO. */
  ImageInputStream stream(int from) {
    ByteBuffer part = bytes.slice(from, bytes.limit() - from);
    return new ImageInputStreamImpl() {
      @Override
      public int read() {
        bitOffset = 0;
        return streamPos < part.limit() ? Byte.toUnsignedInt(part.get((int) streamPos++)) : -1;
      }

      @Override
      public int read(byte[] into, int offset, int most) {
        bitOffset = 0;
        if (streamPos >= part.limit()) {
          return most == 0 ? 0 : -1;
        }
        int count = (int) Math.min(most, part.limit() - streamPos);
        part.get((int) streamPos, into, offset, count);
        streamPos += count;
        return count;
      }

      @Override
      public long length() {
        return part.limit();
      }
    };
  }

  /** The failure to read this file, for a cause and a way out. */
  <T> Result<T> refuse(String why) {
    return FileVersion.unreadable(file, why);
  }

  <T> Result<T> cutShort() {
    return refuse("it ends before the image does. Export or copy it again.");
  }

  <T> Result<T> damaged(@Nullable String reason) {
    return refuse(
        "it is damaged, or of a kind that is not supported"
            + (reason == null ? "" : " (" + reason.strip().lines().findFirst().orElse("") + ")")
            + ". Export it again, or as a PNG.");
  }

  /**
   * Goes on only if an image may have this size, so that no memory is spent on one that may not.
   */
  <T> Result<T> ifSized(long width, long height, Supplier<Result<T>> next) {
    if (Math.min(width, height) < 1) {
      return refuse("it has no pixels. Export it again.");
    }
    return Math.max(width, height) <= Limits.TEXTURE_SIDE
        ? next.get()
        : refuse(
            "it is "
                + Limits.show(width)
                + " by "
                + Limits.show(height)
                + " pixels, over the limit of "
                + Limits.show(Limits.TEXTURE_SIDE)
                + " for a texture's side. Scale it down.");
  }
}
