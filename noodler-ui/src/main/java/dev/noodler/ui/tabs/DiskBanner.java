package dev.noodler.ui.tabs;

import dev.noodler.ui.document.OnDisk;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** Says that the file in front has changed under its edits, or is gone, and asks what to do. */
public final class DiskBanner extends Banner {
  public DiskBanner(ObservableValue<Tab> front, Runnable save) {
    super("disk-banner", MaterialDesignA.ALERT_OUTLINE);
    Button reload = addButton("Reload", () -> front.getValue().reload());
    Button keep = addButton("Keep Mine", () -> front.getValue().keep());
    Button mine = addButton("Save Mine", save);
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
}
