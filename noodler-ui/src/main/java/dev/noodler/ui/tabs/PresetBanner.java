package dev.noodler.ui.tabs;

import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;

/** Says that the file in front is a preset, and offers a copy of it. */
public final class PresetBanner extends Banner {
  public PresetBanner(ObservableValue<Tab> front, Runnable saveCopy) {
    super("preset-banner", MaterialDesignL.LOCK_OUTLINE);
    text.setText("A read-only preset. Try anything; saving makes your own copy.");
    addButton("Save a Copy…", saveCopy);
    front.flatMap(Tab::preset).subscribe(this::setVisible);
  }
}
