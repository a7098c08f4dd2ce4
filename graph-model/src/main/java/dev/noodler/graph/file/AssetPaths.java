package dev.noodler.graph.file;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The one place where a path that is written in a file becomes a file. A library made on Windows or
 * macOS must open on Linux, so a backslash separates, and a name may be in any case.
 */
public final class AssetPaths {
  private static final Pattern ON_WINDOWS = Pattern.compile("[A-Za-z]:[\\\\/]|\\\\\\\\");

  private AssetPaths() {}

  /**
   * What a path names, from a folder. A name that is there as written wins. One that is missing, or
   * fits several, stays as it is written.
   *
   * @throws InvalidPathException if the system cannot spell the path
   */
  public static Path resolve(Path folder, String path) {
    Path written = folder.getFileSystem().getPath(withSlashes(path));
    if (Files.exists(folder.resolve(written))) {
      return folder.resolve(written);
    }
    Path found = written.getRoot() == null ? folder : folder.resolve(written.getRoot());
    for (Path name : written) {
      List<Path> alike =
          Files.exists(found.resolve(name)) ? List.of() : FolderNames.like(found, name.toString());
      found = found.resolve(alike.size() == 1 ? alike.get(0) : name);
    }
    return found;
  }

  /**
   * What a path in a file names.
   *
   * @throws InvalidPathException if the system cannot spell the path
   */
  public static Path resolveSibling(Path file, String path) {
    return resolve(file.resolveSibling(""), path);
  }

  /** The same, or nothing if the system cannot spell the path. The file need not exist. */
  public static Optional<Path> beside(Path file, String path) {
    try {
      return Optional.of(resolveSibling(file, path));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** A path from a folder as the file is really spelt, or as it is written if there is none. */
  public static String respelt(Path folder, String path) {
    try {
      Path found = resolve(folder, path);
      if (!Files.isRegularFile(found)) {
        return path;
      }
      Path written = folder.getFileSystem().getPath(withSlashes(path));
      int names = found.getNameCount();
      return withSlashes(
          (written.getRoot() == null ? found.subpath(names - written.getNameCount(), names) : found)
              .toString());
    } catch (InvalidPathException e) {
      return path;
    }
  }

  public static String withSlashes(String path) {
    return path.replace('\\', '/');
  }

  /** The same text for all spellings of a name: in any case, and however accents are composed. */
  public static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** Whether a file's folder holds another whose name differs only in case. */
  public static boolean hasTwin(Path file) {
    return alike(file).size() > 1;
  }

  /**
   * Why nothing is at a resolved path, as a sentence without its full stop, if its spelling is the
   * cause.
   */
  public static Optional<String> fault(Path missing) {
    Path outermost = missing;
    while (outermost.getParent() != null && !Files.exists(outermost.getParent())) {
      outermost = outermost.getParent();
    }
    List<Path> alike = alike(outermost);
    if (alike.size() < 2 || Files.exists(outermost)) {
      return Optional.empty();
    }
    return Optional.of(
        "\""
            + outermost.getFileName()
            + "\" could be "
            + alike.stream().map(name -> "\"" + name + "\"").collect(Collectors.joining(" or "))
            + ", which differ only in case. Spell it as one of them");
  }

  /** Whether a path starts at a Windows drive or share, and so holds on one machine at most. */
  public static boolean startsAtDrive(String path) {
    return ON_WINDOWS.matcher(path).lookingAt();
  }

  private static List<Path> alike(Path file) {
    return FolderNames.like(file.resolveSibling(""), String.valueOf(file.getFileName()));
  }
}
