package dev.noodler.ui.tabs;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** A strip under the tabs with a sentence and some buttons. It takes no room while it is hidden. */
class Banner extends HBox {
  final Label text;

  Banner(String styleClass, Ikon icon) {
    getStyleClass().addAll("file-banner", styleClass);
    text = new Label("", new FontIcon(icon));
    text.setMnemonicParsing(false);
    text.setWrapText(true);
    text.setMinHeight(USE_PREF_SIZE);
    text.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(text, Priority.ALWAYS);
    getChildren().add(text);
    managedProperty().bind(visibleProperty());
  }

  final Button addButton(String label, Runnable action) {
    Button button = new Button(label);
    button.setMinWidth(USE_PREF_SIZE);
    button.setFocusTraversable(false);
    button.managedProperty().bind(button.visibleProperty());
    button.setOnAction(event -> action.run());
    getChildren().add(button);
    return button;
  }
}
