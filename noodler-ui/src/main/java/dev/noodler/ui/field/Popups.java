package dev.noodler.ui.field;

import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;

/** Shows the pickers that fields open. */
public final class Popups {
  private Popups() {}

  /** Shows a pop-up left of a field's form, where it hides neither that nor the viewport. */
  public static void showBeside(Popup popup, Node field) {
    Node form =
        Stream.iterate(field, part -> part != null, Node::getParent)
            .filter(part -> part.getStyleClass().contains("form"))
            .findFirst()
            .orElse(field);
    popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_RIGHT);
    show(
        popup,
        field,
        new Point2D(form.localToScreen(0, 0).getX(), field.localToScreen(0, 0).getY()));
  }

  /** A pop-up gets its owner's style sheets, but not the class that chooses their theme. */
  static void show(Popup popup, Node owner, Point2D onScreen) {
    if (owner.getScene().getRoot().getStyleClass().contains("light")) {
      popup.getScene().getRoot().getStyleClass().add("light");
    }
    popup.show(owner.getScene().getWindow(), onScreen.getX(), onScreen.getY());
  }
}
