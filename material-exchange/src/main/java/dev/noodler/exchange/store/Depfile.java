package dev.noodler.exchange.store;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A rule that names what a step was made from, as Ninja and Make read it. */
public final class Depfile {
  private Depfile() {}

  /** Each input also gets an empty rule, so that Make goes on when one is deleted. */
  public static Result<String> of(String target, Collection<Path> inputs) {
    SortedSet<String> names = new TreeSet<>(inputs.stream().map(Depfile::spelling).toList());
    List<Diagnostic> problems =
        Stream.concat(Stream.of(target), names.stream())
            .filter(name -> name.chars().anyMatch(Character::isISOControl))
            .map(
                name ->
                    Diagnostic.error(
                        new Place.InFile(name),
                        "a depfile cannot name a path with a tab or a line break in it. Rename it."))
            .toList();
    StringBuilder text = new StringBuilder(escaped(target)).append(':');
    names.forEach(name -> text.append(" \\\n  ").append(escaped(name)));
    text.append('\n');
    names.forEach(name -> text.append(escaped(name)).append(":\n"));
    return Result.unlessErrors(problems, text::toString);
  }

  /** Ninja drops {@code link/..} from a path without following the link. */
  private static String spelling(Path file) {
    Path plain = file.normalize();
    try {
      if (!plain.equals(file) && !(Files.exists(plain) && Files.isSameFile(plain, file))) {
        plain = file.toRealPath();
      }
    } catch (IOException e) {
      // One that has just gone makes the step run again under any name.
      plain = file.normalize();
    }
    return plain.toString().isEmpty() ? "." : plain.toString().replace(File.separatorChar, '/');
  }

  private static String escaped(String name) {
    StringBuilder text = new StringBuilder();
    int backslashes = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean isDrive = i == 1 && name.startsWith("/", 2);
      switch (c) {
        case ' ' -> text.append("\\".repeat(backslashes + 1));
        case '#' -> text.append('\\');
        case ':' -> text.append(isDrive ? "" : "\\");
        case '$' -> text.append('$');
        default -> {}
      }
      text.append(c);
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    return text.toString();
  }
}
