package dev.noodler.exchange.store;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32;

/** Bytes with a checksum, so that a {@link Scan} never meets damaged ones. */
final class Sealed {
  private static final int HEAD = Long.BYTES + Integer.BYTES;

  private Sealed() {}

  static byte[] bytes(Consumer<Pen> writer) {
    byte[] content = Pen.bytes(writer);
    return Pen.bytes(pen -> pen.number(checksum(content, 0)).block(content));
  }

  static Optional<Scan> open(byte[] bytes) {
    return bytes.length > HEAD && ByteBuffer.wrap(bytes).getLong() == checksum(bytes, HEAD)
        ? Optional.of(new Scan(Arrays.copyOfRange(bytes, HEAD, bytes.length)))
        : Optional.empty();
  }

  private static long checksum(byte[] bytes, int from) {
    CRC32 sum = new CRC32();
    sum.update(bytes, from, bytes.length - from);
    return sum.getValue();
  }
}
