package dev.noodler.graph.file;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Finds files in folders, in the same order on every system. */
public final class Folders {
  private Folders() {}

  /** Whether a file's name ends so, in either case. */
  public static boolean hasExtension(Path file, String extension) {
    return hasExtension(file.toString(), extension);
  }

  /** The same for a name or a path as text. */
  public static boolean hasExtension(String name, String extension) {
    return name.toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /**
   * Where a folder has something of a fixed, lower-case name, which may also be capitalised, or in
   * capitals in whole or in its extension. It lists no folder, since it is asked for every file.
   */
  public static Path named(Path folder, String name) {
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    String upper = name.toUpperCase(Locale.ROOT);
    return Stream.of(
            name,
            name.substring(0, dot) + upper.substring(dot),
            upper.charAt(0) + name.substring(1),
            upper)
        .map(folder::resolve)
        .filter(Files::exists)
        .findFirst()
        .orElse(folder.resolve(name));
  }

  /** Whether a file or folder has this name, in either case. */
  public static boolean isNamed(Path file, String name) {
    return String.valueOf(file.getFileName()).equalsIgnoreCase(name);
  }

  /** A file's path with links followed, or only made absolute if there is no such file. */
  public static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }

  /** A file's name without its extension. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** The files in and below a folder that have an extension. Hidden ones are passed over. */
  public static Result<List<Path>> find(Path folder, String extension) {
    List<Path> found = new ArrayList<>();
    List<Diagnostic> problems = new ArrayList<>();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            return isHidden(inner) && !inner.equals(folder)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (hasExtension(file, extension) && !isHidden(file)) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            if (!(e instanceof FileSystemLoopException)) {
              problems.add(
                  Diagnostic.warning(
                      new Place.InFile(file.toString()),
                      "is passed over: " + TextFiles.reason(e) + "."));
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      problems.add(Diagnostic.error(folder, "cannot be read: " + TextFiles.reason(e) + "."));
    }
    found.sort(Comparator.comparing(Path::toString));
    return Result.unlessErrors(problems, () -> List.copyOf(found));
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }
}
