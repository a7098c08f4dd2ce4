package dev.noodler.graph.file;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Writes files so that a crash or a full disk leaves the old content or the new, never a mix. */
public final class AtomicFiles {
  /** As many as Linux follows before it calls them a loop. */
  private static final int MOST_LINKS = 40;

  private static final Set<Path> SWEPT = ConcurrentHashMap.newKeySet();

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
      Path target = behindLinks(file);
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        return Result.failure(
            Diagnostic.error(file, "cannot be written: it is a folder or a device."));
      }
      // A rename would go through, but version control marks files read-only on purpose.
      if (Files.exists(target) && !Files.isWritable(target)) {
        return Result.failure(
            Diagnostic.error(
                file, "cannot be written: it is read-only. Make it writable, or write elsewhere."));
      }
      try (Replacement next = begin(target)) {
        next.fill(bytes);
        next.commit();
      }
      return Result.of(file);
    } catch (IOException e) {
      return Result.failure(Diagnostic.error(file, "cannot be written: " + explain(e)));
    }
  }

  /** Writes text to a new file, making its folder if need be. Nothing that exists is touched. */
  public static Result<Path> create(Path file, String text) {
    return create(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The same for bytes. */
  public static Result<Path> create(Path file, byte[] bytes) {
    try (Replacement first = begin(file.toAbsolutePath())) {
      first.fill(bytes);
      // Claims the name in one step, where a rename would replace a file made a moment before.
      Files.createFile(file);
      try {
        first.commit();
      } catch (IOException e) {
        Files.delete(file);
        throw e;
      }
      return Result.of(file);
    } catch (FileAlreadyExistsException e) {
      return Result.failure(
          Diagnostic.error(file, "cannot be made: " + e.getFile() + " is in the way."));
    } catch (IOException e) {
      return Result.failure(Diagnostic.error(file, "cannot be made: " + explain(e)));
    }
  }

  /** Removes what killed writers left in a folder. A process's first write there does so too. */
  public static void sweep(Path folder) {
    if (SWEPT.add(folder)) {
      Replacement.sweep(folder);
    }
  }

  /** Why a write failed, to follow a colon, and the way out where one is known. */
  public static String explain(IOException e) {
    String reason = TextFiles.reason(e);
    if (e instanceof AccessDeniedException || reason.contains("read-only")) {
      return reason + ". Make the folder writable, or choose another.";
    }
    // Java has no exception for a full disk, so this goes by the system's words.
    return Stream.of("space", "quota", "too large").anyMatch(reason::contains)
        ? reason + ". Free some space, or choose another disk."
        : reason + ".";
  }

  private static Replacement begin(Path target) throws IOException {
    Path folder = requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    sweep(folder);
    return Replacement.of(target);
  }

  /** The file that a path leads to, which need not exist even if a link to it does. */
  private static Path behindLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target) && !Files.exists(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links lead in a circle");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return Files.exists(target) ? target.toRealPath() : target;
  }
}
