package dev.noodler.cli.command;

import dev.noodler.cli.progress.Progress;
import dev.noodler.exchange.export.Destination;
import dev.noodler.exchange.export.Exporter;
import dev.noodler.exchange.export.Outcome;
import dev.noodler.exchange.export.PartMaker;
import dev.noodler.exchange.export.Request;
import dev.noodler.exchange.export.Setup;
import dev.noodler.exchange.export.Watcher;
import dev.noodler.exchange.store.Depfile;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.file.UserFolders;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
      description = "The folder to write to, which is made if need be; or the file, with --part.")
  private Path out;

  @Option(names = "--watch", description = "Keep running, and export again when a file changes.")
  private boolean watch;

  @Option(names = "--part", description = "Write one file, --out, for a later --merge.")
  private boolean part;

  @Option(
      names = "--merge",
      arity = "1..*",
      paramLabel = "PART",
      description = "Export the materials of these parts. @FILE names a list of them, one a line.")
  private List<String> parts = new ArrayList<>();

  @Option(
      names = "--depfile",
      paramLabel = "FILE",
      description = "Also write the files that were read, as a rule for Ninja or Make.")
  private @Nullable Path depfile;

  @Option(
      names = "--depfile-target",
      paramLabel = "NAME",
      description = "The target of that rule. Default: --out.")
  private @Nullable String depfileTarget;

  @Spec private CommandSpec spec;

  ExportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    refuse(part && !parts.isEmpty(), "--part and --merge are two steps. Give one of them.");
    refuse(depfileTarget != null && depfile == null, "--depfile-target needs --depfile.");
    refuse(
        watch && (part || !parts.isEmpty() || depfile != null),
        "--watch never ends, so it is no build step. Leave out --part, --merge and --depfile.");
    if (watch) {
      return ExportWatch.run(console, source, target, out, this::progress);
    }
    Request request = new Request(source, target, out, Request.Mode.BUILD);
    UserFolders folders = UserFolders.usual(console.environment());
    if (part) {
      console.take(PartMaker.make(request, this::progress)).ifPresent(this::writeDepfile);
      return console.exitCode();
    }
    List<Path> merged = parts.stream().flatMap(this::listed).toList();
    if (console.errors() == 0) {
      Exporter exporter = new Exporter(request, folders);
      report(
          request,
          parts.isEmpty()
              ? exporter.export(Map.of(), this::progress)
              : exporter.merge(merged, this::progress));
    }
    return console.exitCode();
  }

  private void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }

  private Stream<Path> listed(String word) {
    try {
      if (!word.startsWith("@")) {
        return Stream.of(Path.of(word));
      }
      String list = console.take(TextFiles.read(Path.of(word.substring(1)))).orElse("");
      return list.lines().filter(line -> !line.isBlank()).map(Path::of).toList().stream();
    } catch (InvalidPathException e) {
      console.report(
          Diagnostic.error(
              new Place.InFile(word), "it names a part whose path is not one on this system."));
      return Stream.empty();
    }
  }

  private void report(Request request, Outcome outcome) {
    console.report(outcome.diagnostics());
    if (outcome.summary().isEmpty()) {
      console.note("Nothing was exported, and " + out + " is as it was.");
      return;
    }
    console.print(outcome.summary().get() + "\n");
    if (depfile != null) {
      Set<Path> inputs = new HashSet<>(outcome.inputs());
      inputs.addAll(Setup.folders(request));
      writeDepfile(inputs);
    }
  }

  private void writeDepfile(Set<Path> inputs) {
    Path file = depfile;
    if (file != null) {
      String name = Objects.requireNonNullElse(depfileTarget, out.toString());
      console.take(Depfile.of(name, inputs).flatMap(rule -> AtomicFiles.write(file, rule)));
    }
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
