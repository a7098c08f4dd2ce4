package dev.noodler.cli.command;

import dev.noodler.cli.progress.Progress;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.render.Renderer;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The two streams of a command, and whether it has reported an error. */
final class Console {
  static final int FAILED = 1;

  private final PrintWriter out;
  private final PrintWriter err;
  private final Map<String, String> environment;
  private final Set<Diagnostic> reported = new HashSet<>();

  Console(PrintWriter out, PrintWriter err, Map<String, String> environment) {
    this.environment = environment;
    this.out = out;
    this.err = err;
  }

  Map<String, String> environment() {
    return environment;
  }

  /** Prints a result, which ends with its own line end. */
  void print(String text) {
    out.print(text);
  }

  /** Prints one line of a result at once, for a command that keeps running. */
  void line(String text) {
    out.print(text + "\n");
    out.flush();
  }

  /** Tells the user something that is neither a result nor a problem. */
  void note(String line) {
    err.println(line);
  }

  /** Starts to show how some long work is getting on. */
  Progress progress(String task, int steps) {
    return Progress.start(task, steps, err, environment);
  }

  /** Prints diagnostics, each of them once. */
  void report(List<Diagnostic> diagnostics) {
    diagnostics.stream().filter(reported::add).forEach(err::println);
  }

  void report(Diagnostic diagnostic) {
    report(List.of(diagnostic));
  }

  /** Does some work with a renderer of its own, or prints why there is none. */
  void draw(Consumer<Renderer> work) {
    take(Renderer.open())
        .ifPresent(
            opened -> {
              try (Renderer renderer = opened) {
                work.accept(renderer);
              }
            });
  }

  /** Prints a result's diagnostics, and gives its value. */
  <T> Optional<T> take(Result<T> result) {
    report(result.diagnostics());
    return result.value();
  }

  /** As {@link #take}; a failure may come from a fault in the library, so that is printed first. */
  <T> Optional<T> take(Result<T> result, MaterialLibrary library) {
    if (!result.isOk()) {
      report(library.diagnostics());
    }
    return take(result);
  }

  long errors() {
    return reported.stream().filter(Diagnostic::isError).count();
  }

  long warnings() {
    return reported.size() - errors();
  }

  int exitCode() {
    return errors() > 0 ? FAILED : 0;
  }
}
