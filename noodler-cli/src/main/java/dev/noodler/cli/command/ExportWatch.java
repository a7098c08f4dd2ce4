package dev.noodler.cli.command;

import dev.noodler.exchange.export.Destination;
import dev.noodler.exchange.export.Outcome;
import dev.noodler.exchange.export.Request;
import dev.noodler.exchange.export.Watcher;
import dev.noodler.exchange.live.LiveExport;
import dev.noodler.exchange.live.Round;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Phrases;
import dev.noodler.graph.file.UserFolders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;

/** {@code noodler export --watch}: a line for each export, until the process is interrupted. */
final class ExportWatch implements LiveExport.Listener {
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  private final Console console;
  private final Request request;
  private final Watcher progress;
  private Set<Diagnostic> standing = Set.of();
  private boolean first = true;

  private ExportWatch(Console console, Request request, Watcher progress) {
    this.console = console;
    this.request = request;
    this.progress = progress;
  }

  /**
   * Returns the exit code. {@code progress} hears only of the first export, which is the long one.
   */
  static int run(Console console, Path source, Destination target, Path out, Watcher progress) {
    if (!Files.exists(source)) {
      console.report(Diagnostic.error(source, "there is no such file or folder."));
      return console.exitCode();
    }
    Request request = new Request(source, target, out, Request.Mode.WATCH);
    console.note("Watching " + source + ". Ctrl-C stops.");
    try (LiveExport live =
        LiveExport.start(
            request,
            UserFolders.usual(console.environment()),
            Map::of,
            new ExportWatch(console, request, progress))) {
      awaitInterrupt(new Thread(live::close));
    }
    return 0;
  }

  @Override
  public Watcher started() {
    return first ? progress : Watcher.NONE;
  }

  @Override
  public void finished(Round round) {
    List<Diagnostic> problems = round.outcome().diagnostics();
    problems.stream()
        .filter(problem -> !standing.contains(problem))
        .forEach(problem -> console.note(problem.toString()));
    standing = Set.copyOf(problems);
    console.line(
        CLOCK.format(LocalTime.now(ZoneId.systemDefault()))
            + " "
            + cause(round.causes())
            + round.outcome().summary().map(this::work).orElse(request.out() + " is as it was")
            + errors(round)
            + String.format(Locale.ROOT, ", %,d ms", round.took().toMillis()));
    first &= round.outcome().summary().isEmpty();
  }

  private String work(Outcome.Summary summary) {
    if (first) {
      return summary.toString();
    }
    int removed = summary.changes().removed();
    return summary.changes().written() + removed == 0
        ? "nothing to write"
        : summary.compiled()
            + " compiled, "
            + summary.changes().written()
            + " written"
            + (removed == 0 ? "" : ", " + removed + " removed");
  }

  private static String errors(Round round) {
    long errors = round.errors();
    return errors == 0
        ? ""
        : ", "
            + Phrases.count(errors, "error")
            + (round.outcome().summary().isPresent() ? " (last good kept)" : "");
  }

  private static String cause(List<Path> paths) {
    if (paths.isEmpty()) {
      return "";
    }
    StringBuilder name = new StringBuilder();
    // A file's name must neither break the line nor steer a terminal.
    String.valueOf(paths.get(0).getFileName())
        .chars()
        .forEach(c -> name.append(Character.isISOControl(c) ? ' ' : (char) c));
    return name + (paths.size() == 1 ? "" : " and " + (paths.size() - 1) + " more") + ": ";
  }

  /** On Ctrl-C the process lasts until {@code stop} has ended. */
  private static void awaitInterrupt(Thread stop) {
    Runtime.getRuntime().addShutdownHook(stop);
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Runtime.getRuntime().removeShutdownHook(stop);
      Thread.currentThread().interrupt();
    }
  }
}
