package dev.noodler.ui.field;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Paths as they are typed in a field, with {@code ~} for the home folder. */
public final class TypedPaths {
  private static final Path HOME = Path.of(System.getProperty("user.home", ""));

  private TypedPaths() {}

  /** Empty if the text is blank or can be no path. A relative one is taken from {@code base}. */
  public static Optional<Path> parse(String text, Path base) {
    String typed = text.strip();
    if (typed.isEmpty()) {
      return Optional.empty();
    }
    try {
      Path path =
          (typed + "/").startsWith("~/")
              ? Path.of(HOME.toString(), typed.substring(1))
              : Path.of(typed);
      return Optional.of(base.resolve(path).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  public static String spelt(Path path) {
    return path.startsWith(HOME) ? "~/" + HOME.relativize(path) : path.toString();
  }
}
