package dev.noodler.ui.problems;

import dev.noodler.graph.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Shortens problems for an artist who knows which library is open.
 *
 * @param library its root, absolute
 */
public record Brevity(Path library) {
  /** A text with the library's files named from its root. */
  public String of(String text) {
    return text.replace(library + library.getFileSystem().getSeparator(), "");
  }

  /** The place stays whole, so that it can still be gone to. */
  public Diagnostic of(Diagnostic problem) {
    return new Diagnostic(problem.severity(), problem.place(), of(problem.message()));
  }

  /** Without the problems that only quote another, as a node does whose source has a fault. */
  public List<Diagnostic> causes(List<Diagnostic> all) {
    Set<String> quotes =
        all.stream()
            .map(each -> of(each.place() + ": " + each.message()))
            .collect(Collectors.toSet());
    return all.stream().filter(each -> !quotes.contains(of(each.message()))).toList();
  }
}
