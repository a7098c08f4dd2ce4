package dev.noodler.ui.thumbnail;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.scene.image.Image;
import javafx.util.Subscription;

/** The pictures of materials, instances and subgraphs on disk. */
public interface LibraryThumbnails {
  /** The side of each picture, in pixels. */
  int SIDE = 128;

  /**
   * Asks for a file's picture, from the UI thread, and answers there. A file that cannot be drawn
   * gets no answer. Unsubscribing, as when a cell scrolls out of sight, spares the work.
   */
  Subscription request(Path file, Consumer<Image> onPicture);
}
