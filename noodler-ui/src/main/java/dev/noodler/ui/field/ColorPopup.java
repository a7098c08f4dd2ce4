package dev.noodler.ui.field;

import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;

/** The colour chooser in a pop-up, for a swatch that has no room for it beneath. */
public final class ColorPopup {
  private final Popup popup = new Popup();
  private final ValueField field;

  private ColorPopup(Value color, Changes<Value> changes) {
    field =
        new ValueField(
            (Type.Numeric) color.type(),
            true,
            new Changes<>(changes.adjust().andThen(this::show), changes.settle()));
    field.openChooser();
    show(color);
    VBox content = new VBox(field);
    content.getStyleClass().addAll("form", "color-popup");
    content.addEventHandler(TextEntry.DONE, event -> content.requestFocus());
    popup.getContent().add(content);
    popup.setAutoHide(true);
    popup.setOnShown(event -> content.requestFocus());
    popup.setOnHiding(
        event -> {
          content.requestFocus();
          changes.settle().run();
        });
    // Undo and deletion reach the window, and would leave it showing a colour that is gone.
    popup.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (!event.getCode().isModifierKey()
              && content.equals(popup.getScene().getFocusOwner())) {
            popup.hide();
          }
        });
  }

  /** Opens on a {@code float3} or {@code float4}. A key, or a click outside, closes it. */
  public static void open(Node owner, Point2D onScreen, Value color, Changes<Value> changes) {
    new ColorPopup(color, changes)
        .popup.show(owner.getScene().getWindow(), onScreen.getX(), onScreen.getY());
  }

  private void show(Value color) {
    field.show(color, null);
  }
}
