package dev.noodler.ui.viewport;

import dev.noodler.codegen.lower.Room;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.render.Quality;
import dev.noodler.preview.render.Renderer;
import dev.noodler.ui.build.Threads;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Feeds the renderer one take at a time. A take is made up only when the renderer is free for it,
 * so none is ever out of date. Once nothing has changed for a moment, the picture is drawn once
 * more, and finer; any change gives that up.
 */
final class FramePump {
  /** Longer than most pauses in a drag. */
  private static final Duration REST = Duration.millis(350);

  private final PauseTransition rest = new PauseTransition(REST);
  private final Supplier<Optional<Take>> nextTake;
  private final Consumer<Result<Print>> onPrint;
  private final Runnable onFree;
  private final ExecutorService thread = Threads.newWorker("noodler-viewport");
  private final CompletableFuture<Result<Renderer>> opening;
  private final IntegerProperty uniformLimit = new SimpleIntegerProperty(Room.LEAST.uniforms());
  private final AnimationTimer pulse =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          stop();
          request();
        }
      };

  /** Null until OpenGL has started, and for good if it cannot. */
  private @Nullable Printer printer;

  private @Nullable Take lastDrawn;

  /** Whether a frame has been asked for and not begun. The renderer's thread reads it too. */
  private volatile boolean wanted;

  private boolean drawing;
  private boolean closed;

  /**
   * If OpenGL does not start, {@code onPrint} hears why, once. {@code onFree} runs whenever {@link
   * #awaitsDriver} may have ended.
   */
  FramePump(
      Supplier<Result<Renderer>> openGl,
      Supplier<Optional<Take>> nextTake,
      Consumer<Result<Print>> onPrint,
      Runnable onFree) {
    this.onFree = onFree;
    this.nextTake = nextTake;
    this.onPrint = onPrint;
    rest.setOnFinished(event -> refine());
    opening = CompletableFuture.supplyAsync(openGl, thread).exceptionally(FramePump::fault);
    whenDone(opening, this::opened);
  }

  /** Asks for a frame as soon as the present event has been dealt with. */
  void request() {
    rest.stop();
    if (!wanted) {
      wanted = true;
      Platform.runLater(this::drawIfWanted);
    }
  }

  /** Asks for a frame of an animation, of which the screen can use only one in each of its own. */
  void requestAtPulse() {
    pulse.start();
  }

  /** Asks for a frame that reuses nothing. */
  void refresh() {
    if (printer != null) {
      printer.forget();
    }
    request();
  }

  /** Draws a take for a file, after the frame that is under way. */
  void still(Take take, Consumer<Result<Print>> next) {
    Printer ready = printer;
    if (ready != null && !closed) {
      whenDone(
          CompletableFuture.supplyAsync(() -> ready.print(take, Quality.STILL), thread)
              .exceptionally(FramePump::fault),
          next);
    }
  }

  /** How many uniforms of four floats the driver gives a stage, as far as is known. */
  ObservableValue<Number> uniformLimit() {
    return uniformLimit;
  }

  /** Whether the next picture waits for OpenGL to start, or for the driver to compile. */
  boolean awaitsDriver() {
    Take last = lastDrawn;
    return printer == null
        || ((wanted || drawing)
            && nextTake.get().filter(next -> last == null || !next.hasCodeOf(last)).isPresent());
  }

  /** Whether a frame is under way, or was drawn a moment ago. */
  boolean isInMotion() {
    return wanted || drawing || rest.getStatus() == Animation.Status.RUNNING;
  }

  /** Frees the renderer, off the UI thread. */
  CompletableFuture<Void> close() {
    if (closed) {
      return CompletableFuture.completedFuture(null);
    }
    closed = true;
    wanted = true;
    CompletableFuture<Void> released =
        CompletableFuture.runAsync(() -> opening.join().value().ifPresent(Renderer::close), thread);
    thread.shutdown();
    return released;
  }

  private void opened(Result<Renderer> result) {
    if (result.isOk()) {
      printer = new Printer(result.orElseThrow());
      uniformLimit.set(result.orElseThrow().uniformLimit());
      drawIfWanted();
    } else {
      onPrint.accept(Result.failure(result.diagnostics()));
    }
  }

  private void drawIfWanted() {
    Printer ready = printer;
    if (ready != null && wanted && !drawing && !closed) {
      wanted = false;
      nextTake
          .get()
          .ifPresent(take -> draw(take, true, () -> Optional.of(ready.print(take, Quality.QUICK))));
    }
    if (ready != null && !closed) {
      onFree.run();
    }
  }

  private void refine() {
    Printer ready = printer;
    if (ready != null && !wanted && !drawing) {
      nextTake
          .get()
          .filter(Take::refines)
          .ifPresent(take -> draw(take, false, () -> ready.refine(take, () -> !wanted)));
    }
  }

  private void draw(Take take, boolean quick, Supplier<Optional<Result<Print>>> work) {
    drawing = true;
    whenDone(
        CompletableFuture.supplyAsync(work, thread)
            .exceptionally(fault -> Optional.of(fault(fault))),
        print -> {
          drawing = false;
          lastDrawn = take;
          if (quick && !wanted && print.filter(Result::isOk).isPresent()) {
            rest.playFromStart();
          }
          // First, so that the renderer works while this picture goes to the screen.
          drawIfWanted();
          print.filter(any -> !closed).ifPresent(onPrint);
        });
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failure has become a value by then.
  private <T> void whenDone(CompletableFuture<T> work, Consumer<T> next) {
    work.thenAccept(result -> Platform.runLater(() -> next.accept(result)));
  }

  private static <T> Result<T> fault(Throwable fault) {
    return Result.failure(
        Diagnostic.error(
            Place.WHOLE, "the preview failed, which is a fault of Noodler: " + fault.getMessage()));
  }
}
