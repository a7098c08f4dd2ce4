package dev.noodler.ui.command;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * One thing that an artist can ask for.
 *
 * @param keys a menu shows the first; the rest serve other editors' habits
 */
public record Command(
    ObservableValue<String> text,
    List<KeyCombination> keys,
    Optional<Ikon> icon,
    ObservableValue<Boolean> enabled,
    Optional<ObservableValue<Boolean>> checked,
    Runnable action) {
  public static Command of(String text, Runnable action) {
    return new Command(
        new SimpleStringProperty(text),
        List.of(),
        Optional.empty(),
        new SimpleBooleanProperty(true),
        Optional.empty(),
        action);
  }

  /** A command that turns a flag on and off, and is ticked while it is on. */
  public static Command toggle(String text, BooleanProperty flag) {
    return of(text, () -> flag.set(!flag.get())).checkedWhen(flag);
  }

  /** Keys as JavaFX spells them, such as {@code "Shortcut+Shift+S"} or {@code "Space"}. */
  public Command withKeys(String... spelt) {
    List<KeyCombination> parsed = Arrays.stream(spelt).map(KeyCombination::valueOf).toList();
    return new Command(text, parsed, icon, enabled, checked, action);
  }

  public Command withIcon(Ikon picture) {
    return new Command(text, keys, Optional.of(picture), enabled, checked, action);
  }

  public Command withText(ObservableValue<String> changing) {
    return new Command(changing, keys, icon, enabled, checked, action);
  }

  public Command enabledWhen(ObservableValue<Boolean> condition) {
    return new Command(text, keys, icon, condition, checked, action);
  }

  public Command checkedWhen(ObservableValue<Boolean> condition) {
    return new Command(text, keys, icon, enabled, Optional.of(condition), action);
  }

  /** Does it, if it is enabled. */
  public void run() {
    if (enabled.getValue()) {
      action.run();
    }
  }

  /** An item for any menu, which follows the command's text and state. */
  public MenuItem menuItem() {
    MenuItem item = checked.<MenuItem>map(state -> new CheckMenuItem()).orElseGet(MenuItem::new);
    item.setMnemonicParsing(false);
    item.textProperty().bind(text);
    item.disableProperty().bind(enabled.map(on -> !on));
    keys.stream().findFirst().ifPresent(item::setAccelerator);
    if (item instanceof CheckMenuItem ticked) {
      Ticks.follow(ticked.selectedProperty(), checked.orElseThrow());
    } else {
      icon.map(FontIcon::new).ifPresent(item::setGraphic);
    }
    item.setOnAction(
        event -> {
          run();
          if (item instanceof CheckMenuItem ticked) {
            // A click ticks the item whether or not the command agreed.
            ticked.setSelected(checked.orElseThrow().getValue());
          }
        });
    return item;
  }
}
