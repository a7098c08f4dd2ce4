package dev.noodler.graph.file;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a crash or a full disk leaves the old content or the new, never a mix. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Writes text as UTF-8. */
  public static Result<Path> write(Path file, String text) {
    return write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Writes the file, making its folder if need be. A link is followed, and permissions are kept.
   */
  public static Result<Path> write(Path file, byte[] bytes) {
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        return Result.failure(
            Diagnostic.error(file, "cannot be written: it is a folder or a device."));
      }
      // A rename would go through, but version control marks files read-only on purpose.
      if (Files.exists(target) && !Files.isWritable(target)) {
        return Result.failure(Diagnostic.error(file, "cannot be written: it is read-only."));
      }
      replace(target, bytes);
      return Result.of(file);
    } catch (IOException e) {
      return Result.failure(
          Diagnostic.error(file, "cannot be written: " + TextFiles.reason(e) + "."));
    }
  }

  /** Writes text to a new file, making its folder if need be. Nothing that exists is touched. */
  public static Result<Path> create(Path file, String text) {
    return create(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The same for bytes. */
  public static Result<Path> create(Path file, byte[] bytes) {
    try {
      Path folder = requireNonNull(file.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      // Claims the name in one step, where a rename would replace a file made a moment before.
      Files.createFile(file);
    } catch (FileAlreadyExistsException e) {
      return Result.failure(
          Diagnostic.error(file, "cannot be made: " + e.getFile() + " is in the way."));
    } catch (IOException e) {
      return Result.failure(Diagnostic.error(file, "cannot be made: " + TextFiles.reason(e) + "."));
    }
    Result<Path> written = write(file, bytes);
    if (!written.isOk() && !file.toFile().delete()) {
      return Result.failure(Diagnostic.error(file, "cannot be written, and is left empty."));
    }
    return written;
  }

  private static void replace(Path target, byte[] bytes) throws IOException {
    Path folder = requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft =
        folder.resolve(
            ".noodler-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        ByteBuffer remaining = ByteBuffer.wrap(bytes);
        while (remaining.hasRemaining()) {
          channel.write(remaining);
        }
        channel.force(true);
      }
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
