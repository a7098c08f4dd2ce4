package dev.noodler.ui.browser;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/**
 * Where a library's deleted files go: a hidden folder of its own, which nothing loads from. Java
 * cannot reach the system's trash on Linux, nor on most shared drives.
 */
public final class Trash {
  public static final String FOLDER = ".trash";

  private Trash() {}

  /**
   * Moves a file there, under a number if one of its name is there already, and gives its place.
   */
  public static Result<Path> put(Path root, Path file) {
    Path wanted = root.resolve(FOLDER).resolve(root.relativize(file));
    String stem = Folders.stem(file);
    String extension = String.valueOf(file.getFileName()).substring(stem.length());
    Path free = wanted;
    for (int number = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); number++) {
      free = wanted.resolveSibling(stem + "-" + number + extension);
    }
    try {
      Files.createDirectories(requireNonNull(free.getParent()));
      return Result.of(Files.move(file, free));
    } catch (IOException e) {
      return Result.failure(
          Diagnostic.error(file, "cannot be moved: " + TextFiles.reason(e) + "."));
    }
  }
}
