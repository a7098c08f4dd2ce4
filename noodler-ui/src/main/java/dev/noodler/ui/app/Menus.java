package dev.noodler.ui.app;

import static java.util.stream.Collectors.joining;
import static javafx.scene.input.KeyCombination.SHIFT_DOWN;
import static javafx.scene.input.KeyCombination.SHORTCUT_DOWN;

import dev.noodler.graph.file.GraphFiles;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.command.MenuName;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.document.Document;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/** The menu bar, which is also where every shortcut is declared. */
final class Menus {
  private final ObservableValue<Workbench> bench;
  private final FileActions files;

  private Menus(ObservableValue<Workbench> bench, FileActions files) {
    this.bench = bench;
    this.files = files;
  }

  static MenuBar bar(
      ObservableValue<Workbench> bench, FileActions files, Commands shared, Runnable quit) {
    Menus menus = new Menus(bench, files);
    MenuBar bar = new MenuBar();
    bench.subscribe(
        now -> {
          List<Menu> all = new ArrayList<>(List.of(menus.file(quit), menus.edit(), menus.graph()));
          for (MenuName name : MenuName.values()) {
            if (name.ordinal() >= all.size()) {
              all.add(new Menu(name.title()));
            }
          }
          for (Commands commands : List.of(now.commands(), shared)) {
            for (Commands.Group group : commands.groups()) {
              List<MenuItem> items = all.get(group.menu().ordinal()).getItems();
              group.commands().forEach(command -> items.add(command.menuItem()));
            }
          }
          all.removeIf(menu -> menu.getItems().isEmpty());
          bar.getMenus().setAll(all);
        });
    return bar;
  }

  private Menu file(Runnable quit) {
    return new Menu(
        "File",
        null,
        item("New", new KeyCodeCombination(KeyCode.N, SHORTCUT_DOWN), files::create),
        item("Open…", new KeyCodeCombination(KeyCode.O, SHORTCUT_DOWN), files::open),
        presets(),
        new SeparatorMenuItem(),
        item("Save", new KeyCodeCombination(KeyCode.S, SHORTCUT_DOWN), files::save),
        item(
            "Save As…",
            new KeyCodeCombination(KeyCode.S, SHORTCUT_DOWN, SHIFT_DOWN),
            files::saveAs),
        new SeparatorMenuItem(),
        item("Quit", new KeyCodeCombination(KeyCode.Q, SHORTCUT_DOWN), quit));
  }

  private Menu presets() {
    Menu menu = new Menu("Open Preset");
    for (Path file : MaterialLibrary.of(Presets.folder()).materials().value().orElse(List.of())) {
      String stem = String.valueOf(file.getFileName()).replace(GraphFiles.EXTENSION, "");
      String name = Arrays.stream(stem.split("[-_]", -1)).map(Labels::title).collect(joining(" "));
      menu.getItems().add(item(name, null, () -> files.open(file)));
    }
    menu.setDisable(menu.getItems().isEmpty());
    return menu;
  }

  private Menu edit() {
    MenuItem delete =
        item("Delete", new KeyCodeCombination(KeyCode.DELETE), () -> document().deleteSelection());
    delete
        .disableProperty()
        .bind(
            bench
                .map(Workbench::document)
                .flatMap(
                    open ->
                        open.selectedFrame()
                            .flatMap(
                                frame ->
                                    open.selection()
                                        .map(nodes -> frame.isEmpty() && nodes.isEmpty()))));
    return new Menu(
        "Edit",
        null,
        step(
            "Undo",
            new KeyCodeCombination(KeyCode.Z, SHORTCUT_DOWN),
            Document::undoLabel,
            Document::undo),
        step(
            "Redo",
            new KeyCodeCombination(KeyCode.Z, SHORTCUT_DOWN, SHIFT_DOWN),
            Document::redoLabel,
            Document::redo),
        new SeparatorMenuItem(),
        delete,
        unlisted(new KeyCodeCombination(KeyCode.Y, SHORTCUT_DOWN), () -> document().redo()),
        unlisted(new KeyCodeCombination(KeyCode.BACK_SPACE), delete::fire),
        item(
            "Select All",
            new KeyCodeCombination(KeyCode.A, SHORTCUT_DOWN),
            () -> document().select(document().graph().nodes().keySet())));
  }

  private Menu graph() {
    return new Menu(
        "Graph",
        null,
        item(
            "Add Node…",
            new KeyCodeCombination(KeyCode.SPACE),
            () -> bench.getValue().canvas().openSearch()),
        item(
            "Tidy Layout",
            new KeyCodeCombination(KeyCode.L, SHORTCUT_DOWN),
            () -> bench.getValue().tidier().start()),
        new SeparatorMenuItem(),
        forSelection(
            item(
                "Add Comment Frame",
                new KeyCodeCombination(KeyCode.C),
                () -> {
                  document().frameSelection();
                  // Later, or the letter of the shortcut would be typed into the title.
                  Platform.runLater(bench.getValue().inspector()::editFrameTitle);
                })),
        forSelection(
            item(
                "Take Out of Comment Frame",
                new KeyCodeCombination(KeyCode.C, SHIFT_DOWN),
                () -> document().unframeSelection())));
  }

  private MenuItem forSelection(MenuItem item) {
    item.disableProperty()
        .bind(bench.flatMap(each -> each.document().selection()).map(Set::isEmpty));
    return item;
  }

  private MenuItem step(
      String verb,
      KeyCombination keys,
      Function<Document, ObservableValue<String>> label,
      Consumer<Document> action) {
    MenuItem item = item(verb, keys, () -> action.accept(document()));
    ObservableValue<String> edit = bench.map(Workbench::document).flatMap(label);
    item.textProperty().bind(edit.map(name -> (verb + " " + name).strip()));
    item.disableProperty().bind(edit.map(String::isEmpty));
    return item;
  }

  /** A second shortcut for an item, out of another editor's or another keyboard's habits. */
  private MenuItem unlisted(KeyCombination keys, Runnable action) {
    MenuItem item = item("", keys, action);
    item.setVisible(false);
    return item;
  }

  private MenuItem item(String text, @Nullable KeyCombination keys, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setAccelerator(keys);
    item.setOnAction(
        event -> {
          // Leaving a field hands over what was typed in it, so that Save does not miss it.
          bench.getValue().canvas().requestFocus();
          action.run();
        });
    return item;
  }

  private Document document() {
    return bench.getValue().document();
  }
}
