package dev.noodler.ui.field;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small buttons whose pictures are shapes in the style sheet. */
public final class Icons {
  private Icons() {}

  /** The shape that the style sheet gives to {@code .icon.NAME}. */
  public static Region icon(String name) {
    Region icon = new Region();
    icon.getStyleClass().addAll("icon", name);
    return icon;
  }

  public static Button button(String icon, String tip, Runnable action) {
    return dressed(new Button("", icon(icon)), tip, action);
  }

  public static Button button(Ikon icon, String tip, Runnable action) {
    return dressed(new Button("", new FontIcon(icon)), tip, action);
  }

  private static Button dressed(Button button, String tip, Runnable action) {
    button.getStyleClass().addAll("icon-button", Styles.FLAT);
    button.setTooltip(new Tooltip(tip));
    button.setAccessibleText(tip);
    button.setFocusTraversable(false);
    button.setOnAction(event -> action.run());
    return button;
  }
}
