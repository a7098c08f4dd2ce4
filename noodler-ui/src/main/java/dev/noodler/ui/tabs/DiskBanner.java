package dev.noodler.ui.tabs;

import dev.noodler.ui.document.OnDisk;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** Says that the file in front has changed under its edits, or is gone, and asks what to do. */
public final class DiskBanner extends HBox {
  public DiskBanner(ObservableValue<Tab> front, Runnable save) {
    getStyleClass().add("disk-banner");
    Label text = new Label("", new FontIcon(MaterialDesignA.ALERT_OUTLINE));
    text.setMnemonicParsing(false);
    text.setWrapText(true);
    text.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(text, Priority.ALWAYS);
    Button reload = button("Reload", () -> front.getValue().reload());
    Button keep = button("Keep Mine", () -> front.getValue().keep());
    Button mine = button("Save Mine", save);
    getChildren().addAll(text, reload, keep, mine);
    managedProperty().bind(visibleProperty());
    keep.visibleProperty().bind(reload.visibleProperty());
    mine.visibleProperty().bind(reload.visibleProperty().not());
    Runnable describe =
        () -> {
          OnDisk state = front.getValue().onDisk().getValue();
          setVisible(!(state instanceof OnDisk.InStep));
          reload.setVisible(state instanceof OnDisk.Diverged);
          text.setText(
              state instanceof OnDisk.Unreadable unreadable
                  ? front.getValue().title().getValue()
                      + " on disk: "
                      + unreadable.why().get(0).message()
                      + " The open copy is untouched."
                  : front.getValue().title().getValue()
                      + " has changed on disk, and you have unsaved edits.");
        };
    front.subscribe(now -> describe.run());
    front.flatMap(Tab::onDisk).subscribe(now -> describe.run());
  }

  private static Button button(String text, Runnable action) {
    Button button = new Button(text);
    button.setMinWidth(USE_PREF_SIZE);
    button.setFocusTraversable(false);
    button.managedProperty().bind(button.visibleProperty());
    button.setOnAction(event -> action.run());
    return button;
  }
}
