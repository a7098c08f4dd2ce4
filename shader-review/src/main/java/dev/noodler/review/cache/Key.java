package dev.noodler.review.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.graph.file.Sha256;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;

/** A digest of some texts, in order. Where one ends and the next starts is part of it. */
public record Key(String hex) {
  public static Key of(String... parts) {
    return of(List.of(parts));
  }

  public static Key of(List<String> parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (String part : parts) {
      byte[] bytes = part.getBytes(UTF_8);
      all.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
      all.writeBytes(bytes);
    }
    return new Key(Sha256.of(all.toByteArray()));
  }

  /** Stands for a file's content without reading it: its path, size and date. */
  public static String stamp(Path file) {
    File found = file.toFile();
    return found.getAbsolutePath() + " " + found.length() + " " + found.lastModified();
  }
}
