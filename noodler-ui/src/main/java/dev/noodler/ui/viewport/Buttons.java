package dev.noodler.ui.viewport;

import atlantafx.base.theme.Styles;
import dev.noodler.ui.command.Command;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.javafx.FontIcon;

/** The viewport's small buttons, which never take the keyboard from the canvas. */
public final class Buttons {
  private Buttons() {}

  public static Button button(String id, FontIcon icon, String tip, Runnable action) {
    Button button = dressed(new Button(), id, icon, tip);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** A button that runs a command, and is lit while that is ticked. */
  public static Button toggle(String id, Command command, String tip) {
    Button button = button(id, new FontIcon(command.icon().orElseThrow()), tip, command::run);
    command
        .checked()
        .orElseThrow()
        .subscribe(on -> button.pseudoClassStateChanged(PseudoClass.getPseudoClass("lit"), on));
    return button;
  }

  static <T extends ButtonBase> T dressed(T button, String id, FontIcon icon, String tip) {
    button.setId(id);
    button.setGraphic(icon);
    button.getStyleClass().addAll("tool", Styles.FLAT);
    button.setTooltip(new Tooltip(tip));
    button.setAccessibleText(tip);
    button.setFocusTraversable(false);
    button.setMinWidth(Region.USE_PREF_SIZE);
    return button;
  }
}
