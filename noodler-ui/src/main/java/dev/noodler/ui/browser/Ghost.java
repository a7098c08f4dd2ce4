package dev.noodler.ui.browser;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * The label that follows the pointer from a pane to the canvas. The system's drag and drop is not
 * used, since on X11 the window then keeps the pointer, and takes a click meant for another.
 */
final class Ghost {
  private static final PseudoClass WELCOME = PseudoClass.getPseudoClass("welcome");

  private final Region pane;
  private final CanvasTarget target;
  private final Label label = new Label();
  private @Nullable Consumer<Optional<Point2D>> held;

  Ghost(Region pane, CanvasTarget target) {
    this.pane = pane;
    this.target = target;
    label.getStyleClass().add("node-ghost");
    label.setMnemonicParsing(false);
    label.setManaged(false);
    label.setMouseTransparent(true);
    // On the pane, since a list may replace the cell that was pressed.
    pane.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> held = null);
    pane.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
    pane.addEventFilter(MouseEvent.MOUSE_RELEASED, this::drop);
  }

  /** Says what the press that is under way would drag, and what its drop does. */
  void hold(String title, Ikon icon, Consumer<Optional<Point2D>> onDrop) {
    held = onDrop;
    label.setText(title);
    label.setGraphic(new FontIcon(icon));
  }

  private void drag(MouseEvent event) {
    if (held != null
        && event.isPrimaryButtonDown()
        && !event.isStillSincePress()
        && pane.getScene().getRoot() instanceof Pane root) {
      if (label.getParent() == null) {
        root.getChildren().add(label);
        label.applyCss();
        label.autosize();
      }
      label.pseudoClassStateChanged(WELCOME, target.accepts(screenPoint(event)));
      label.relocate(event.getSceneX(), event.getSceneY() - label.getHeight() / 2);
    }
  }

  private void drop(MouseEvent event) {
    if (label.getParent() instanceof Pane root) {
      root.getChildren().remove(label);
      if (held != null && target.accepts(screenPoint(event))) {
        held.accept(Optional.of(screenPoint(event)));
      }
    }
  }

  private static Point2D screenPoint(MouseEvent event) {
    return new Point2D(event.getScreenX(), event.getScreenY());
  }
}
