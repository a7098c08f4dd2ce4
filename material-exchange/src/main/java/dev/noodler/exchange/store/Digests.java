package dev.noodler.exchange.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.graph.file.Sha256;
import java.util.function.Consumer;

/** The digests that name an export's files and key its memo. */
public final class Digests {
  private Digests() {}

  public static String of(byte[] content) {
    return Sha256.of(content);
  }

  public static String of(String text) {
    return of(text.getBytes(UTF_8));
  }

  /** Of all that a writer writes. */
  public static String of(Consumer<Pen> writer) {
    return of(Pen.bytes(writer));
  }
}
