package dev.noodler.exchange.live;

import dev.noodler.exchange.export.Outcome;
import dev.noodler.graph.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * One export of a live link.
 *
 * @param causes the files and folders whose change on disk set it off; none for the first, and for
 *     an editor's edit
 */
public record Round(Outcome outcome, List<Path> causes, Duration took) {
  public long errors() {
    return outcome.diagnostics().stream().filter(Diagnostic::isError).count();
  }
}
