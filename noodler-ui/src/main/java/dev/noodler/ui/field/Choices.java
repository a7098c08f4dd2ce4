package dev.noodler.ui.field;

import dev.noodler.ui.command.Command;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.MenuButton;

/** Drop-down menus of values. */
public final class Choices {
  private Choices() {}

  /** A menu that never takes the keyboard, which stays with the canvas. */
  public static <T> MenuButton menu(
      String face, List<T> values, Function<T, String> name, Consumer<T> onChoice) {
    MenuButton menu = new MenuButton(face);
    menu.setFocusTraversable(false);
    menu.setMnemonicParsing(false);
    for (T value : values) {
      menu.getItems().add(Command.of(name.apply(value), () -> onChoice.accept(value)).menuItem());
    }
    return menu;
  }
}
