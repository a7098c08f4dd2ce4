package dev.noodler.exchange.live;

import dev.noodler.exchange.export.Exporter;
import dev.noodler.exchange.export.Outcome;
import dev.noodler.exchange.export.Request;
import dev.noodler.exchange.export.Watcher;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.file.UserFolders;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Exports for a program that must outlive them: each can be stopped, and none throws. */
public final class Attempts {
  private Attempts() {}

  /** Exports the saved files. One that was stopped has neither a summary nor a problem. */
  public static Outcome once(Request request, UserFolders folders, Watcher watcher) {
    return outcome(() -> new Exporter(request, folders).export(Map.of(), watcher));
  }

  /** Passes progress on, and ends the export at its next step once {@code stop} is true. */
  public static Watcher stoppable(Watcher watcher, BooleanSupplier stop) {
    return (name, steps) -> {
      Watcher.Task task = watcher.start(name, steps);
      return new Watcher.Task() {
        @Override
        public void step() {
          if (stop.getAsBoolean()) {
            throw new CancellationException();
          }
          task.step();
        }

        @Override
        public void close() {
          task.close();
        }
      };
    };
  }

  static Outcome outcome(Supplier<Outcome> export) {
    try {
      return export.get();
    } catch (CancellationException e) {
      return nothing(List.of());
    } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
      return nothing(
          List.of(
              Diagnostic.error(
                  Place.WHOLE, "the export failed inside Noodler (" + e + "). Please report it.")));
    }
  }

  static Outcome with(Outcome outcome, List<Diagnostic> more) {
    return new Outcome(
        outcome.summary(),
        Stream.concat(outcome.diagnostics().stream(), more.stream()).distinct().toList(),
        outcome.inputs());
  }

  private static Outcome nothing(List<Diagnostic> why) {
    return new Outcome(Optional.empty(), why, Set.of());
  }
}
