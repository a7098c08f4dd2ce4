package dev.noodler.ui.chrome;

import dev.noodler.ui.command.Command;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.command.MenuName;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A sheet of every shortcut in the menus. */
public final class Shortcuts {
  private static final int COLUMNS = 3;

  private Shortcuts() {}

  /** The sheet, in columns of much the same length. */
  public static Region sheet(List<Commands.Group> groups) {
    List<Region> lines = new ArrayList<>();
    for (MenuName menu : MenuName.values()) {
      List<Region> own =
          groups.stream()
              .filter(group -> group.menu() == menu)
              .flatMap(group -> group.commands().stream())
              .filter(command -> !command.keys().isEmpty())
              .map(Shortcuts::line)
              .toList();
      if (!own.isEmpty()) {
        Label heading = new Label(menu.title());
        heading.getStyleClass().add("menu-name");
        // In one piece with its first line, so that it never ends a column.
        lines.add(new VBox(heading, own.get(0)));
        lines.addAll(own.subList(1, own.size()));
      }
    }
    HBox columns = new HBox();
    columns.getStyleClass().add("columns");
    int length = (lines.size() + COLUMNS - 1) / COLUMNS;
    for (int i = 0; i < lines.size(); i += length) {
      VBox column = new VBox();
      column.getChildren().addAll(lines.subList(i, Math.min(lines.size(), i + length)));
      columns.getChildren().add(column);
    }
    ScrollPane sheet = new ScrollPane(columns);
    sheet.getStyleClass().add("shortcuts");
    sheet.setFitToWidth(true);
    return sheet;
  }

  /** Keys as a keyboard names them, where JavaFX would show a symbol that few fonts have. */
  public static String spell(KeyCombination keys) {
    String shown = keys.getDisplayText();
    if (keys instanceof KeyCodeCombination combination) {
      String symbol = new KeyCodeCombination(combination.getCode()).getDisplayText();
      if (symbol.isBlank() || symbol.charAt(0) > '~') {
        return shown.substring(0, shown.length() - symbol.length())
            + combination.getCode().getName().replace("Back Space", "Backspace");
      }
    }
    return shown;
  }

  private static Region line(Command command) {
    Label text = new Label(command.text().getValue().replace("…", ""));
    text.setMnemonicParsing(false);
    text.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(text, Priority.ALWAYS);
    HBox line = new HBox(text);
    line.getStyleClass().add("shortcut");
    for (KeyCombination keys : command.keys()) {
      Label cap = new Label(spell(keys));
      cap.getStyleClass().add("key");
      cap.setMinWidth(Region.USE_PREF_SIZE);
      line.getChildren().add(cap);
    }
    return line;
  }
}
