package dev.noodler.ui.chrome;

import dev.noodler.ui.command.Command;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.command.MenuName;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** The menu bar, and the keys of what it lists. */
public final class Menus extends MenuBar {
  private final Map<MenuName, Menu> menus = new EnumMap<>(MenuName.class);
  private final Runnable beforeEach;
  private List<Commands.Group> groups = List.of();

  /** An empty bar. {@code beforeEach} runs before every command. */
  public Menus(Runnable beforeEach) {
    this.beforeEach = beforeEach;
    for (MenuName name : MenuName.values()) {
      menus.put(name, new Menu(name.title()));
    }
    getMenus().addAll(menus.values());
  }

  /** Lists these groups, and no others. */
  public void show(List<Commands.Group> offered) {
    groups = offered;
    menus.forEach(
        (name, menu) -> {
          List<MenuItem> items = new ArrayList<>();
          for (Commands.Group group : offered) {
            if (group.menu() == name) {
              add(group, items);
            }
          }
          menu.getItems().setAll(items);
          menu.setVisible(!items.isEmpty());
        });
  }

  public List<Commands.Group> groups() {
    return groups;
  }

  /** The commands that have these keys, as their own or as a second habit. */
  public Stream<Command> withKeys(Predicate<KeyCombination> keys) {
    return groups.stream()
        .flatMap(group -> group.commands().stream())
        .filter(command -> command.keys().stream().anyMatch(keys));
  }

  public void run(Command command) {
    beforeEach.run();
    command.run();
  }

  /** Runs the command of a key that nothing with the focus has used. */
  public void press(KeyEvent event) {
    List<Command> matching = withKeys(keys -> keys.match(event)).toList();
    if (!matching.isEmpty()) {
      // Or the menu's own accelerator would run it again.
      event.consume();
      if (!isTyping(event)) {
        matching.stream()
            .filter(command -> command.enabled().getValue())
            .findFirst()
            .ifPresent(this::run);
      }
    }
  }

  private static boolean isTyping(KeyEvent event) {
    // Windows reports AltGr, which types letters, as Ctrl with Alt.
    boolean plain =
        event.isControlDown() == event.isAltDown()
            && !event.isMetaDown()
            && !event.getCode().isFunctionKey();
    return plain
        && (event.getTarget() instanceof TextInputControl
            || (event.getTarget() instanceof org.fxmisc.richtext.GenericStyledArea<?, ?, ?> area
                && area.isEditable()));
  }

  private void add(Commands.Group group, List<MenuItem> items) {
    List<MenuItem> own = group.commands().stream().map(this::item).toList();
    if (group.submenu().isPresent()) {
      Menu submenu = new Menu(group.submenu().get());
      submenu.getItems().setAll(own);
      submenu.setDisable(own.isEmpty());
      items.add(submenu);
    } else if (!own.isEmpty()) {
      if (!items.isEmpty()) {
        items.add(new SeparatorMenuItem());
      }
      items.addAll(own);
    }
  }

  private MenuItem item(Command command) {
    return new Command(
            command.text(),
            command.keys(),
            command.icon(),
            command.enabled(),
            command.checked(),
            () -> run(command))
        .menuItem();
  }
}
