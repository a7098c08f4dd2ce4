package dev.noodler.ui.thumbnail;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.util.Subscription;

/** The pictures of materials, instances and subgraphs on disk. */
public final class LibraryThumbnails {
  /** The side of each picture, in pixels. */
  public static final int SIDE = 128;

  /** Each is itself only, so that one of two for the same file can be taken back. */
  private static final class Request {
    final Path file;
    final Consumer<Image> onPicture;
    boolean wanted = true;

    Request(Path file, Consumer<Image> onPicture) {
      this.file = file;
      this.onPicture = onPicture;
    }
  }

  private final Darkroom darkroom;
  private final FilePictures pictures;
  private final Deque<Request> waiting = new ArrayDeque<>();

  /** Whether the next job is the first for a while, so that files may have changed. */
  private boolean rested = true;

  /**
   * Starts with no requests.
   *
   * @param cache the folder that keeps pictures from run to run
   * @param mayStart false while a long job would be felt; wake the darkroom when that ends
   */
  public LibraryThumbnails(Darkroom darkroom, Path cache, BooleanSupplier mayStart) {
    this.darkroom = darkroom;
    pictures = new FilePictures(cache);
    darkroom.serve(Darkroom.Rank.LIBRARY, () -> mayStart.getAsBoolean() ? job() : Optional.empty());
  }

  /**
   * Asks for a file's picture, from the UI thread, and answers there. A file that cannot be drawn
   * gets no answer. Unsubscribing, as when a cell scrolls out of sight, spares the work.
   */
  public Subscription request(Path file, Consumer<Image> onPicture) {
    Request request = new Request(file, onPicture);
    waiting.add(request);
    Platform.runLater(darkroom::wake);
    return () -> {
      request.wanted = false;
      waiting.remove(request);
    };
  }

  private Optional<Darkroom.Job> job() {
    Request request = waiting.poll();
    boolean first = rested;
    rested = waiting.isEmpty();
    if (request == null) {
      return Optional.empty();
    }
    return Optional.of(
        renderer -> {
          if (first) {
            pictures.forgetLibraries();
          }
          Optional<Image> image =
              pictures
                  .of(request.file, renderer)
                  .map(png -> new Image(new ByteArrayInputStream(png)));
          return () -> image.filter(any -> request.wanted).ifPresent(request.onPicture);
        });
  }
}
