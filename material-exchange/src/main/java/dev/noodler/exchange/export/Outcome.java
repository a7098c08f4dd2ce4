package dev.noodler.exchange.export;

import static dev.noodler.graph.diagnostic.Phrases.count;

import dev.noodler.exchange.store.OutFolder;
import dev.noodler.graph.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * What one run of an export came to.
 *
 * @param summary empty if the folder was left as it was
 * @param diagnostics every problem, once
 * @param inputs the files that the run read, also if it failed
 */
public record Outcome(Optional<Summary> summary, List<Diagnostic> diagnostics, Set<Path> inputs) {
  /**
   * What the export holds, and what this run did.
   *
   * @param compiled how many programs it had to write anew
   */
  public record Summary(
      int materials,
      int effects,
      int programs,
      int files,
      long bytes,
      int compiled,
      OutFolder.Changes changes) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%s, %s%s, %s in %s (%,d compiled, %,d written, %,d removed)",
          count(materials, "material"),
          effects == 0 ? "" : count(effects, "effect") + ", ",
          count(programs, "program"),
          count(bytes, "byte"),
          count(files, "file"),
          compiled,
          changes.written(),
          changes.removed());
    }
  }
}
