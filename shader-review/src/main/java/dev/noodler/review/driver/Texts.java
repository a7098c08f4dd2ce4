package dev.noodler.review.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.graph.diagnostic.Limits;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Texts in a stream. Unlike {@code writeUTF}, this takes more than 64 KiB. */
final class Texts {
  private Texts() {}

  static void write(DataOutput out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static String read(DataInput in) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > Limits.TEXT_FILE_BYTES) {
      throw new IOException("a text cannot have " + length + " bytes");
    }
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return new String(bytes, UTF_8);
  }
}
