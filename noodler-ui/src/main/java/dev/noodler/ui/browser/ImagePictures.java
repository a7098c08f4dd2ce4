package dev.noodler.ui.browser;

import dev.noodler.preview.image.Miniature;
import dev.noodler.ui.build.Threads;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.util.Subscription;

/** Small pictures of image files, made on a thread of their own since one may be very large. */
final class ImagePictures {
  /** In pixels: twice the size that is shown, for dense screens. */
  private static final int SIDE = 128;

  private static final Executor WORKER = Threads.newWorker();

  private ImagePictures() {}

  /** Gives nothing for a file that cannot be read. Unsubscribing spares the work. */
  static Subscription request(Path file, Consumer<Image> onImage) {
    AtomicBoolean wanted = new AtomicBoolean(true);
    WORKER.execute(
        () -> {
          if (wanted.get()) {
            Miniature.of(file, SIDE)
                .map(picture -> image(picture.argb()))
                .value()
                .ifPresent(image -> Platform.runLater(() -> onImage.accept(image)));
          }
        });
    return () -> wanted.set(false);
  }

  private static Image image(int[] argb) {
    WritableImage image = new WritableImage(SIDE, SIDE);
    image
        .getPixelWriter()
        .setPixels(0, 0, SIDE, SIDE, PixelFormat.getIntArgbInstance(), argb, 0, SIDE);
    return image;
  }
}
