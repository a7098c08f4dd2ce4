package dev.noodler.ui.browser;

import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;

/** The lists of the side panes. */
final class Lists {
  private Lists() {}

  /** An empty list, which leaves the keys to the canvas. */
  static <T> ListView<T> of(String placeholder) {
    ListView<T> list = new ListView<>();
    list.setFocusTraversable(false);
    list.setPlaceholder(new Label(placeholder));
    // JavaFX 21 scrolls a list by a few rows if it has them before it has any room.
    list.layoutBoundsProperty()
        .map(bounds -> bounds.getWidth() > 0 && bounds.getHeight() > 0)
        .subscribe((before, hasRoom) -> Platform.runLater(() -> list.scrollTo(0)));
    return list;
  }
}
