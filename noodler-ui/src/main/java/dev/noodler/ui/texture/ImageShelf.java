package dev.noodler.ui.texture;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.ImageClips;
import dev.noodler.graph.file.Folders;
import dev.noodler.preview.image.Miniature;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.system.FileVersion;
import dev.noodler.ui.build.Threads;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.util.Subscription;

/** Lists images and makes small pictures of them, on a thread that no compilation waits for. */
public final class ImageShelf {
  /** In pixels: twice the size that is shown, for dense screens. */
  private static final int SIDE = 128;

  private static final int MOST_KEPT = 400;
  private static final Executor WORKER = Threads.newWorker("noodler-images");

  /** The most lately used last. Only the worker touches it. */
  private static final Map<FileVersion, Result<Image>> KEPT = new LinkedHashMap<>(16, 0.75f, true);

  private ImageShelf() {}

  /** The images in and below a folder, sorted. */
  static void list(Path root, Consumer<List<Path>> onFound) {
    WORKER.execute(
        () -> {
          List<Path> found =
              Folders.find(root, "").value().orElse(List.of()).stream()
                  .filter(file -> ImageClips.isImage(file.toString()))
                  .toList();
          Platform.runLater(() -> onFound.accept(found));
        });
  }

  /** A file's picture, or why it has none. Unsubscribing spares the work and the answer. */
  public static Subscription picture(Path file, Consumer<Result<Image>> onPicture) {
    AtomicBoolean wanted = new AtomicBoolean(true);
    WORKER.execute(
        () -> {
          if (wanted.get()) {
            Result<Image> picture = FileVersion.of(file).flatMap(ImageShelf::kept);
            Platform.runLater(
                () -> {
                  if (wanted.get()) {
                    onPicture.accept(picture);
                  }
                });
          }
        });
    return () -> wanted.set(false);
  }

  private static Result<Image> kept(FileVersion version) {
    if (KEPT.size() > MOST_KEPT) {
      KEPT.remove(KEPT.keySet().iterator().next());
    }
    return KEPT.computeIfAbsent(
        version, key -> Miniature.of(key.path(), SIDE).map(ImageShelf::image));
  }

  private static Image image(Picture picture) {
    WritableImage image = new WritableImage(SIDE, SIDE);
    image
        .getPixelWriter()
        .setPixels(0, 0, SIDE, SIDE, PixelFormat.getIntArgbInstance(), picture.argb(), 0, SIDE);
    return image;
  }
}
