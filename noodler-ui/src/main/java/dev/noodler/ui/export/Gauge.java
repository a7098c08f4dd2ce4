package dev.noodler.ui.export;

import dev.noodler.exchange.export.Watcher;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Carries an export's progress to the UI thread, without flooding it. */
final class Gauge implements Watcher {
  /** So many of a task's steps are done. */
  record Reading(String task, int done, int steps) {
    static final Reading START = new Reading("", 0, 0);

    @Override
    public String toString() {
      String verb =
          switch (task) {
            case "files" -> "Reading";
            case "materials" -> "Compiling";
            default -> "Writing";
          };
      return steps == 0
          ? "Exporting…"
          : String.format(Locale.ROOT, "%s %s: %,d of %,d", verb, task, done, steps);
    }
  }

  private final ObjectProperty<Reading> shown = new SimpleObjectProperty<>(Reading.START);
  private final AtomicBoolean posted = new AtomicBoolean();
  private volatile Reading newest = Reading.START;

  ObservableValue<Reading> reading() {
    return shown;
  }

  void reset() {
    post(Reading.START);
  }

  @Override
  public Task start(String task, int steps) {
    AtomicInteger done = new AtomicInteger();
    post(new Reading(task, 0, steps));
    return () -> post(new Reading(task, done.incrementAndGet(), steps));
  }

  private void post(Reading reading) {
    newest = reading;
    if (!posted.getAndSet(true)) {
      Platform.runLater(
          () -> {
            posted.set(false);
            shown.set(newest);
          });
    }
  }
}
