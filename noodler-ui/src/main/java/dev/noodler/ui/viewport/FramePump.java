package dev.noodler.ui.viewport;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.render.Quality;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Shot;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Feeds the renderer one shot at a time. A shot is made up only when the renderer is free for it,
 * so none is ever out of date, and at most once for each frame of the screen. Once nothing has
 * changed for a moment, the picture is drawn once more, and finer.
 */
final class FramePump {
  /** Longer than a pause in a drag, whose next frame would wait behind the slow one. */
  private static final Duration REST = Duration.millis(350);

  private final PauseTransition rest = new PauseTransition(REST);
  private final Supplier<Optional<Shot>> nextShot;
  private final Consumer<Result<Picture>> onPicture;
  private final CompletableFuture<Result<Renderer>> opening;
  private final AnimationTimer pulse =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          stop();
          draw(Quality.QUICK);
        }
      };

  /** Null until OpenGL has started, and for good if it cannot. */
  private @Nullable Renderer renderer;

  private boolean wanted;
  private boolean drawing;
  private boolean closed;

  /** If OpenGL does not start, {@code onPicture} hears why, once. */
  FramePump(
      Supplier<Result<Renderer>> openGl,
      Supplier<Optional<Shot>> nextShot,
      Consumer<Result<Picture>> onPicture) {
    this.nextShot = nextShot;
    this.onPicture = onPicture;
    rest.setOnFinished(event -> draw(Quality.REFINED));
    opening = CompletableFuture.supplyAsync(openGl).exceptionally(FramePump::fault);
    whenDone(opening, this::opened);
  }

  void request() {
    wanted = true;
    rest.stop();
    if (!drawing) {
      pulse.start();
    }
  }

  /** Frees the renderer, off the UI thread. */
  CompletableFuture<Void> close() {
    closed = true;
    return opening.thenAcceptAsync(opened -> opened.value().ifPresent(Renderer::close));
  }

  private void opened(Result<Renderer> result) {
    renderer = result.value().orElse(null);
    if (result.isOk()) {
      request();
    } else {
      onPicture.accept(Result.failure(result.diagnostics()));
    }
  }

  private void draw(Quality quality) {
    Optional<Shot> shot = nextShot.get();
    if (renderer != null && shot.isPresent() && !closed) {
      wanted = false;
      drawing = true;
      whenDone(renderer.picture(shot.get(), quality), picture -> drawn(picture, quality));
    }
  }

  private void drawn(Result<Picture> picture, Quality quality) {
    drawing = false;
    onPicture.accept(picture);
    if (wanted) {
      request();
    } else if (quality == Quality.QUICK && picture.isOk()) {
      rest.playFromStart();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failure has become a value by then.
  private <T> void whenDone(CompletableFuture<Result<T>> work, Consumer<Result<T>> next) {
    work.exceptionally(FramePump::fault)
        .thenAccept(result -> Platform.runLater(() -> next.accept(result)));
  }

  private static <T> Result<T> fault(Throwable fault) {
    return Result.failure(
        Diagnostic.error(
            Place.WHOLE, "the preview failed, which is a fault of Noodler: " + fault.getMessage()));
  }
}
