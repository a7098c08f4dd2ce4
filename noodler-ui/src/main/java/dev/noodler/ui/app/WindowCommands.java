package dev.noodler.ui.app;

import static java.util.Objects.requireNonNull;

import dev.noodler.ui.chrome.Theme;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.command.MenuName;
import dev.noodler.ui.cost.CostView;
import dev.noodler.ui.tabs.Tab;
import dev.noodler.ui.tabs.Tabs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** The commands that do not belong to any one tab, and the order of all in the menus. */
record WindowCommands(
    Desk desk,
    Profile profile,
    FileActions files,
    LibraryActions library,
    Panes panes,
    CostView cost,
    ImportDesk imports,
    ExportDesk exports) {
  /** Every group of the menus, for the tab that is in front now. */
  List<Commands.Group> groups(Commands viewport, Runnable quit, Runnable listShortcuts) {
    Commands leading = new Commands();
    file(leading);
    view(leading);
    Commands trailing = new Commands();
    tabs(trailing);
    trailing.add(MenuName.FILE, Command.of("Quit", quit).withKeys("Shortcut+Q"));
    trailing.add(
        MenuName.HELP,
        Command.of("Keyboard Shortcuts", listShortcuts)
            .withKeys("F1")
            .withIcon(MaterialDesignK.KEYBOARD_OUTLINE));
    return Stream.of(
            leading.groups(), desk.front().commands(), viewport.groups(), trailing.groups())
        .flatMap(List::stream)
        .toList();
  }

  private void file(Commands commands) {
    Tab front = desk.front();
    commands.add(
        MenuName.FILE,
        Command.of("New", files::create)
            .withKeys("Shortcut+N")
            .withIcon(MaterialDesignF.FILE_PLUS_OUTLINE),
        library.effectMaker(Optional.empty()).withKeys("Shortcut+Shift+E"));
    List<Command> makers = new ArrayList<>(library.makers(Optional.empty()));
    if (front.isTitled()) {
      makers.addAll(library.derivers(front.file(), front.kind().getValue()));
    }
    commands.addSubmenu(MenuName.FILE, "Add to Library", makers);
    commands.add(
        MenuName.FILE,
        Command.of("Open…", files::open)
            .withKeys("Shortcut+O")
            .withIcon(MaterialDesignF.FOLDER_OPEN_OUTLINE),
        Command.of("Open Library…", library::chooseLibrary)
            .withKeys("Shortcut+Shift+O")
            .withIcon(MaterialDesignB.BOOKSHELF));
    commands.addSubmenu(
        MenuName.FILE,
        "Open Recent",
        profile.memory().recent().get().stream().map(this::reopen).toList());
    commands.add(
        MenuName.FILE,
        Command.of("Save", files::save)
            .withKeys("Shortcut+S")
            .withIcon(MaterialDesignC.CONTENT_SAVE_OUTLINE),
        Command.of("Save As…", files::saveAs).withKeys("Shortcut+Shift+S"),
        Command.of("Save All", files::saveAll).withKeys("Shortcut+Alt+S"));
    commands.add(MenuName.FILE, imports.command(), exports.exportCommand(), exports.linkCommand());
    commands.add(
        MenuName.FILE,
        Command.of("Close Tab", () -> files.close(front)).withKeys("Shortcut+W"),
        Command.of("Close Other Tabs", files::closeOthers));
  }

  private Command reopen(Path file) {
    Path folder = requireNonNull(file.resolveSibling("").toAbsolutePath());
    return Command.of(
        file.getFileName() + "  ·  " + Objects.toString(folder.getFileName(), folder.toString()),
        () -> desk.open(file));
  }

  private void view(Commands commands) {
    commands.add(
        MenuName.VIEW,
        Command.toggle("Library and Nodes", panes.leftShown()).withKeys("Shortcut+1"),
        Command.of("Code and Problems", panes::toggleBottom)
            .checkedWhen(panes.bottomInSight())
            .withKeys("Shortcut+2"),
        Command.toggle("Viewport and Inspector", panes.rightShown()).withKeys("Shortcut+3"),
        cost.paneCommand(),
        Command.of("Reset Panes", panes::reset));
    commands.add(MenuName.VIEW, cost.heatCommand());
    commands.add(
        MenuName.VIEW,
        Command.toggle("Light Theme", Theme.light(profile.settings()))
            .withKeys("Shortcut+Shift+T"));
  }

  private void tabs(Commands commands) {
    Tabs tabs = desk.tabs();
    commands.add(
        MenuName.VIEW,
        Command.of("Next Tab", () -> tabs.step(1)).withKeys("Ctrl+Tab"),
        Command.of("Previous Tab", () -> tabs.step(-1)).withKeys("Ctrl+Shift+Tab"),
        Command.of(
                "Leave Subgraph",
                () ->
                    tabs.show(
                        tabs.trail().getValue().get(tabs.trail().getValue().size() - 2).tab()))
            .withKeys("Alt+Up")
            .enabledWhen(tabs.trail().map(trail -> !trail.isEmpty())));
    commands.add(
        MenuName.VIEW,
        Command.of("Filter Library", panes::filterLibrary)
            .withKeys("Shortcut+B")
            .withIcon(MaterialDesignM.MAGNIFY),
        Command.of("Filter Nodes", panes::filterNodes).withKeys("Shortcut+Shift+B"));
  }
}
