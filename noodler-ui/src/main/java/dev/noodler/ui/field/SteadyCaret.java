package dev.noodler.ui.field;

import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.skin.TextAreaSkin;
import javafx.scene.control.skin.TextFieldSkin;

/** A blinking caret is an animation, for which JavaFX runs sixty pulses a second. */
public final class SteadyCaret {
  private SteadyCaret() {}

  /** Gives a text field or area a caret that shows without blinking. */
  public static void give(TextInputControl control) {
    if (control instanceof TextField field) {
      field.setSkin(
          new TextFieldSkin(field) {
            @Override
            public void setCaretAnimating(boolean blinks) {
              light(field);
            }
          });
    } else if (control instanceof TextArea area) {
      area.setSkin(
          new TextAreaSkin(area) {
            @Override
            public void setCaretAnimating(boolean blinks) {
              light(area);
            }
          });
    }
  }

  /** The skin keeps its caret to itself: it is the one path whose opacity is bound. */
  private static void light(TextInputControl control) {
    for (Node path : control.lookupAll("Path")) {
      if (path.opacityProperty().isBound() && !path.getStyleClass().contains("caret")) {
        path.getStyleClass().add("caret");
        path.opacityProperty()
            .bind(
                Bindings.when(
                        control
                            .focusedProperty()
                            .and(
                                control
                                    .anchorProperty()
                                    .isEqualTo(control.caretPositionProperty())))
                    .then(1.0)
                    .otherwise(0.0));
      }
    }
  }
}
