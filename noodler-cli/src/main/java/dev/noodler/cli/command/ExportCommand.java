package dev.noodler.cli.command;

import dev.noodler.cli.progress.Progress;
import dev.noodler.exchange.export.Destination;
import dev.noodler.exchange.export.Exporter;
import dev.noodler.exchange.export.Outcome;
import dev.noodler.exchange.export.Request;
import dev.noodler.exchange.export.Watcher;
import dev.noodler.graph.file.UserFolders;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code noodler export}. */
@Command(
    name = "export",
    description = "Writes a library's materials for a game.",
    sortOptions = false)
final class ExportCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "DIR", description = "The library, a folder in it, or one material.")
  private Path source;

  @Option(
      names = "--target",
      required = true,
      paramLabel = "T",
      description = "bundle, jme or three.")
  private Destination target;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to; it is made if need be.")
  private Path out;

  ExportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Request request = new Request(source, target, out, Request.Mode.BUILD);
    try (Exporter exporter = new Exporter(request, UserFolders.usual(console.environment()))) {
      Outcome outcome = exporter.export(Map.of(), this::progress);
      console.report(outcome.diagnostics());
      outcome
          .summary()
          .ifPresentOrElse(
              summary -> console.print(summary + "\n"),
              () -> console.note("Nothing was exported, and " + out + " is as it was."));
    }
    return console.exitCode();
  }

  private Watcher.Task progress(String task, int steps) {
    Progress progress = console.progress(task, steps);
    return new Watcher.Task() {
      @Override
      public void step() {
        progress.step();
      }

      @Override
      public void close() {
        progress.close();
      }
    };
  }
}
