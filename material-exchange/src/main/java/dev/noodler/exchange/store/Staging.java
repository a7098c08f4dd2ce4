package dev.noodler.exchange.store;

import dev.noodler.graph.file.Sha256;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;

/**
 * Where new files wait, away from the export's folder, until all of them are made. Those of a
 * failed export wait for the next. Any thread may add to it.
 */
public final class Staging {
  private final Path folder;

  public Staging(Path folder) {
    this.folder = folder;
  }

  public void add(Piece piece, byte[] content) {
    try {
      Path draft = draft();
      Files.write(draft, content);
      Files.move(draft, fileOf(piece), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Copies a file's content, and not its permissions: version control makes sources read-only. */
  public void add(Piece piece, Path original) {
    try {
      Path draft = draft();
      try (OutputStream out = Files.newOutputStream(draft)) {
        Files.copy(original, out);
      }
      Files.move(draft, fileOf(piece), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Forgets every file. One that cannot be removed now will be by the next export. */
  public void clear() {
    File[] files = folder.toFile().listFiles();
    Arrays.stream(files == null ? new File[0] : files).forEach(File::delete);
  }

  boolean has(Piece piece) {
    try {
      return Sha256.of(fileOf(piece)).equals(piece.digest());
    } catch (IOException e) {
      return false;
    }
  }

  Path fileOf(Piece piece) {
    return folder.resolve(Digests.of(piece.path() + piece.digest()));
  }

  private Path draft() throws IOException {
    return Files.createDirectories(folder).resolve("draft-" + Thread.currentThread().getId());
  }
}
