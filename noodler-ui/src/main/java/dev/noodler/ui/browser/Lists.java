package dev.noodler.ui.browser;

import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;

/** The lists of the side panes. */
final class Lists {
  private Lists() {}

  /**
   * An empty list, which leaves the keys to the canvas. {@code fill} runs when it gains or loses
   * its room.
   */
  static <T> ListView<T> of(String placeholder, Runnable fill) {
    ListView<T> list = new ListView<>();
    list.setFocusTraversable(false);
    list.setPlaceholder(new Label(placeholder));
    // JavaFX 21 takes rows that it measures before it has any room to be empty, and never shows
    // them.
    list.layoutBoundsProperty()
        .map(bounds -> hasRoom(list))
        .subscribe((before, now) -> Platform.runLater(fill));
    return list;
  }

  /** Whether a list may be given rows. */
  static boolean hasRoom(ListView<?> list) {
    return list.getWidth() > 0 && list.getHeight() > 0;
  }
}
