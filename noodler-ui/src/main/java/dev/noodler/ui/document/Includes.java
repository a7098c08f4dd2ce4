package dev.noodler.ui.document;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.file.AssetPaths;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that a Cg file names in its {@code #include} lines, whichever branch they are in. */
public final class Includes {
  private static final Pattern LINE =
      Pattern.compile("^([ \\t]*#[ \\t]*include[ \\t]*\")([^\"\\n]+)\"", Pattern.MULTILINE);

  private Includes() {}

  /** Those of a file that holds this text. None need exist. */
  public static List<Path> of(Path file, String text) {
    return LINE.matcher(text).results().flatMap(line -> target(file, line).stream()).toList();
  }

  /** The text with each include of one file leading to another. */
  public static String redirect(Path file, String text, Path from, Path to) {
    return LINE.matcher(text)
        .replaceAll(
            line ->
                Matcher.quoteReplacement(
                    target(file, line).map(TexturePaths::withRealFolder).equals(Optional.of(from))
                        ? line.group(1)
                            + TexturePaths.relative(requireNonNull(file.getParent()), to)
                            + '"'
                        : line.group()));
  }

  private static Optional<Path> target(Path file, MatchResult line) {
    return AssetPaths.beside(file, line.group(2));
  }
}
