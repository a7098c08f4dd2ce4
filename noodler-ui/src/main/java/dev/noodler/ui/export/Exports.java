package dev.noodler.ui.export;

import dev.noodler.exchange.export.Outcome;
import dev.noodler.exchange.export.Request;
import dev.noodler.exchange.export.Watcher;
import dev.noodler.exchange.live.Attempts;
import dev.noodler.exchange.live.LiveExport;
import dev.noodler.exchange.live.Round;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.workspace.Workspace;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * A window's exports, of which one runs at a time: a build of the saved files, or the live link.
 */
public final class Exports {
  /** What is going on. */
  public enum State {
    OFF,
    BUILDING,
    /** The link is on, and behind the editor. */
    EXPORTING,
    UP_TO_DATE,
    /** The link is on, and its last export had errors. */
    FAILED,
    /** The link has been turned off, and is taking back unsaved edits. */
    RESTORING;

    public boolean isLinked() {
      return this == EXPORTING || this == UP_TO_DATE || this == FAILED;
    }

    boolean isBusy() {
      return this == BUILDING || this == EXPORTING || this == RESTORING;
    }
  }

  private record Link(Route route, LiveExport live, Unsaved edits) {}

  private final Workspace workspace;
  private final Routes routes;
  private final UserFolders folders;
  private final Gauge gauge = new Gauge();
  private final AtomicBoolean cancelled = new AtomicBoolean();
  private final ObjectProperty<State> state = new SimpleObjectProperty<>(State.OFF);
  private final ObjectProperty<Optional<Report>> report =
      new SimpleObjectProperty<>(Optional.empty());
  private Optional<Link> link = Optional.empty();

  private CompletableFuture<Void> done = CompletableFuture.allOf();

  public Exports(Workspace workspace, Routes routes, UserFolders folders) {
    this.workspace = workspace;
    this.routes = routes;
    this.folders = folders;
  }

  public ObservableValue<State> state() {
    return state;
  }

  /** That of the link, while it is on. */
  public Optional<Route> linked() {
    return link.map(Link::route);
  }

  ObservableValue<Optional<Report>> report() {
    return report;
  }

  ObservableValue<Gauge.Reading> progress() {
    return gauge.reading();
  }

  /** Exports the saved files once, as {@code noodler export} does. */
  public void build(Route route) {
    if (begin(route, State.BUILDING)) {
      cancelled.set(false);
      Watcher watcher = Attempts.stoppable(gauge, cancelled::get);
      ExecutorService thread = Threads.newWorker("noodler-export");
      conclude(
          route,
          Report.Kind.BUILD,
          CompletableFuture.supplyAsync(
              () -> Attempts.once(route.request(Request.Mode.BUILD), folders, watcher), thread),
          whole -> {});
      thread.shutdown();
    }
  }

  /** Calls off a build. */
  void cancel() {
    cancelled.set(true);
  }

  /** Turns the link on. */
  public void link(Route route) {
    if (begin(route, State.EXPORTING)) {
      routes.unsettle(route.folder());
      LiveExport live =
          LiveExport.start(
              route.request(Request.Mode.TUNE), folders, Unsaved.of(workspace), new News(route));
      Unsaved edits = new Unsaved(workspace, () -> live.edit(Unsaved.of(workspace)));
      link = Optional.of(new Link(route, live, edits));
    }
  }

  /** Turns the link off, exports the saved files in its place, and tells whether that worked. */
  public void unlink(Consumer<Boolean> next) {
    link.ifPresent(
        ended -> {
          link = Optional.empty();
          ended.edits().close();
          gauge.reset();
          state.set(State.RESTORING);
          conclude(ended.route(), Report.Kind.RESTORE, ended.live().finish(), next);
        });
  }

  /** The future completes on the UI thread, when nothing is being written any more. */
  public CompletableFuture<Void> close() {
    cancel();
    unlink(whole -> {});
    return done;
  }

  private boolean begin(Route route, State next) {
    if (state.get() != State.OFF) {
      return false;
    }
    routes.remember(route);
    gauge.reset();
    report.set(Optional.empty());
    state.set(next);
    return true;
  }

  private void conclude(
      Route route, Report.Kind kind, CompletableFuture<Outcome> work, Consumer<Boolean> next) {
    long began = System.nanoTime();
    done =
        work.thenAcceptAsync(
            outcome -> {
              outcome.summary().ifPresent(whole -> routes.settle(route.folder()));
              Duration took = Duration.ofNanos(System.nanoTime() - began);
              report.set(Optional.of(new Report(route, kind, outcome, took)));
              state.set(State.OFF);
              next.accept(outcome.summary().isPresent());
            },
            Platform::runLater);
  }

  /** Brings a link's news to the UI thread, unless the link has been turned off meanwhile. */
  private final class News implements LiveExport.Listener {
    private final Route route;

    News(Route route) {
      this.route = route;
    }

    @Override
    public Watcher started() {
      gauge.reset();
      post(() -> state.set(State.EXPORTING));
      return gauge;
    }

    @Override
    public void finished(Round round) {
      Report latest = new Report(route, Report.Kind.LIVE, round.outcome(), round.took());
      post(
          () -> {
            report.set(Optional.of(latest));
            state.set(latest.failed() ? State.FAILED : State.UP_TO_DATE);
          });
    }

    private void post(Runnable news) {
      Platform.runLater(() -> link.ifPresent(any -> news.run()));
    }
  }
}
