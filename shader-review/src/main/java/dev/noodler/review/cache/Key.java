package dev.noodler.review.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** A digest of some texts, in order. Where one ends and the next starts is part of it. */
public record Key(String hex) {
  public static Key of(String... parts) {
    return of(List.of(parts));
  }

  public static Key of(List<String> parts) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
    for (String part : parts) {
      byte[] bytes = part.getBytes(UTF_8);
      digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
      digest.update(bytes);
    }
    return new Key(HexFormat.of().formatHex(digest.digest()));
  }

  /** Stands for a file's content without reading it: its path, size and date. */
  public static String stamp(Path file) {
    File found = file.toFile();
    return found.getAbsolutePath() + " " + found.length() + " " + found.lastModified();
  }
}
