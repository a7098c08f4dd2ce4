package dev.noodler.ui.app;

import dev.noodler.ui.build.Threads;
import dev.noodler.ui.cost.Crew;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;

/** The window's threads. Each has one job, so that none waits behind another kind of work. */
final class Workers {
  /** Longer than the gaps in a run of edits, in milliseconds. */
  private static final long PAUSE = 500;

  private final ExecutorService compiler = Threads.newWorker("noodler-compiler");
  private final ExecutorService opener = Threads.newWorker("noodler-opener");
  private final ExecutorService lister = Threads.newWorker("noodler-lister");
  private final ExecutorService simulator = Threads.newWorker("noodler-census");
  private final ExecutorService lexer = Threads.newWorker("noodler-lexer");
  private final ExecutorService writer = Threads.newWorker("noodler-writer");
  private final ExecutorService estimator = Threads.newWorker("noodler-estimator");
  private final ExecutorService measurer = Threads.newWorker("noodler-measurer");
  private final ExecutorService adviser = Threads.newWorker("noodler-adviser");
  private final ExecutorService baker = Threads.newWorker("noodler-baker");

  Threads compiler() {
    return new Threads(compiler, Platform::runLater);
  }

  /** Reads libraries for the browser, which may be very large. */
  Threads lister() {
    return new Threads(lister, Platform::runLater);
  }

  /** Runs effects to count their particles. */
  Threads simulator() {
    return new Threads(simulator, Platform::runLater);
  }

  /** Colours and completes scripts, which must keep up with the keys. */
  Threads lexer() {
    return new Threads(lexer, Platform::runLater);
  }

  /** Estimates, measures and advises. */
  Crew costCrew() {
    return new Crew(
        new Threads(estimator, Platform::runLater),
        new Threads(measurer, Platform::runLater),
        new Threads(adviser, Platform::runLater),
        CompletableFuture.delayedExecutor(PAUSE, TimeUnit.MILLISECONDS, Platform::runLater));
  }

  /** Bakes images for remedies. */
  Threads baker() {
    return new Threads(baker, Platform::runLater);
  }

  /** Writes settings and drafts. */
  ExecutorService writer() {
    return writer;
  }

  /** Reads what the artist is waiting for, and goes on with it on the UI thread. */
  <T> void read(Supplier<T> work, Consumer<T> next) {
    opener.execute(
        () -> {
          T result = work.get();
          Platform.runLater(
              () -> {
                if (!opener.isShutdown()) {
                  next.accept(result);
                }
              });
        });
  }

  /** Takes no more work. The future completes when all that was to be written has been. */
  CompletableFuture<Void> close() {
    CompletableFuture<Void> written = CompletableFuture.runAsync(() -> {}, writer);
    List.of(compiler, opener, lister, simulator, lexer, writer, estimator, measurer, adviser, baker)
        .forEach(ExecutorService::shutdown);
    return written;
  }
}
