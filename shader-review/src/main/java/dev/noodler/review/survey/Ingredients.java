package dev.noodler.review.survey;

import dev.noodler.graph.file.TextFiles;
import dev.noodler.presets.library.NodeFiles;
import dev.noodler.review.cache.Key;
import dev.noodler.review.cache.Noodler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Digests of what a material's figures depend on besides its own graph. */
final class Ingredients {
  private Ingredients() {}

  /** This build of Noodler, and a library's nodes and lighting with all that they include. */
  static Key of(Path root) {
    List<String> parts = new ArrayList<>(List.of(Noodler.BUILD.hex()));
    Path whole = root.toAbsolutePath().normalize();
    for (Path file : NodeFiles.of(whole)) {
      // Relative names let a copy of the library, such as a baseline, share the figures.
      parts.add(whole.relativize(file).toString());
      parts.add(content(file));
      NodeFiles.includedBy(file).forEach(included -> parts.add(content(included)));
    }
    return Key.of(parts);
  }

  private static String content(Path file) {
    return TextFiles.read(file)
        .value()
        .map(text -> "read " + text)
        .orElse(Files.exists(file) ? "unreadable" : "absent");
  }
}
