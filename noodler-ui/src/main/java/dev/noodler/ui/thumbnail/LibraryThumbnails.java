package dev.noodler.ui.thumbnail;

import dev.noodler.preview.scene.Shot;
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

/**
 * The pictures of materials, instances, subgraphs and effects on disk. Only those that were never
 * drawn before wait for the darkroom.
 */
public final class LibraryThumbnails {
  /** The side of each picture, in pixels. */
  public static final int SIDE = 128;

  /** Each is itself only, so that one of two for the same file can be taken back. */
  private static final class Request {
    final Path file;
    final Consumer<Image> onPicture;
    volatile boolean wanted = true;

    Request(Path file, Consumer<Image> onPicture) {
      this.file = file;
      this.onPicture = onPicture;
    }
  }

  private record Miss(Request request, Shot shot) {}

  private final Darkroom darkroom;
  private final FilePictures pictures;
  private final Deque<Miss> waiting = new ArrayDeque<>();

  /** Requests not yet looked up. The first for a while reads the libraries again. */
  private int unread;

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
    boolean first = unread++ == 0;
    darkroom.aside().execute(() -> lookUp(request, first));
    return () -> {
      request.wanted = false;
      waiting.removeIf(miss -> miss.request().equals(request));
    };
  }

  private void lookUp(Request request, boolean first) {
    try {
      if (first) {
        pictures.forgetLibraries();
      }
      Optional<Shot> shot = request.wanted ? pictures.shot(request.file) : Optional.empty();
      Optional<byte[]> png = shot.flatMap(pictures::kept);
      Platform.runLater(
          png.isPresent()
              ? answer(request, png)
              : () -> shot.ifPresent(found -> queue(new Miss(request, found))));
    } finally {
      Platform.runLater(() -> unread--);
    }
  }

  private void queue(Miss miss) {
    if (miss.request().wanted) {
      waiting.add(miss);
      darkroom.wake();
    }
  }

  private Optional<Darkroom.Job> job() {
    return Optional.ofNullable(waiting.poll())
        .map(miss -> renderer -> answer(miss.request(), pictures.draw(miss.shot(), renderer)));
  }

  /** Decodes a picture, and gives what the UI thread is to do with it. */
  private static Runnable answer(Request request, Optional<byte[]> png) {
    Optional<Image> image = png.map(bytes -> new Image(new ByteArrayInputStream(bytes)));
    return () -> image.filter(any -> request.wanted).ifPresent(request.onPicture);
  }
}
