package dev.noodler.ui.export;

import static dev.noodler.graph.diagnostic.Phrases.count;

import dev.noodler.exchange.export.Outcome;
import dev.noodler.graph.diagnostic.Diagnostic;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** What an export came to, in the words that the dialog and the switch use. */
record Report(Route route, Kind kind, Outcome outcome, Duration took) {
  /** Why it ran. */
  enum Kind {
    BUILD,
    LIVE,
    /** The link has ended, and the folder goes back to the saved files. */
    RESTORE
  }

  boolean failed() {
    return Diagnostic.anyError(outcome.diagnostics());
  }

  /** Errors first. */
  List<Diagnostic> problems() {
    return outcome.diagnostics().stream()
        .sorted(Comparator.comparing(Diagnostic::severity))
        .toList();
  }

  String errors() {
    return count(outcome.diagnostics().stream().filter(Diagnostic::isError).count(), "error");
  }

  String headline() {
    if (!failed()) {
      return outcome.summary().map(this::success).orElse("Cancelled. The folder is as it was.");
    }
    if (kind == Kind.RESTORE) {
      return errors() + " in the saved files, so the folder may still hold unsaved edits.";
    }
    return errors()
        + (outcome.summary().isPresent()
            ? ". The game keeps the last good version of what is broken."
            : ". Nothing was exported, and the folder is as it was.");
  }

  private String success(Outcome.Summary summary) {
    String lead =
        switch (kind) {
          case BUILD -> "Exported";
          case LIVE -> "Brought up to date";
          case RESTORE -> "Went back to the saved files";
        };
    long millis = took.toMillis();
    return String.format(
        Locale.ROOT,
        "%s in %s: %s compiled, %s written%s.",
        lead,
        millis < 1000 ? millis + " ms" : String.format(Locale.ROOT, "%.1f s", millis / 1000.0),
        count(summary.compiled(), "program"),
        count(summary.changes().written(), "file"),
        summary.changes().removed() == 0 ? "" : ", " + summary.changes().removed() + " removed");
  }
}
