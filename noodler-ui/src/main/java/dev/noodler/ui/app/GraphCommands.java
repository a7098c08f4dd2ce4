package dev.noodler.ui.app;

import dev.noodler.ui.command.Command;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.command.MenuName;
import dev.noodler.ui.document.Document;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;

/** What every graph's tab offers. */
final class GraphCommands {
  private GraphCommands() {}

  static Commands of(Workbench bench) {
    Document document = bench.document();
    Commands commands = new Commands();
    if (document.graph().instance() != null) {
      return commands;
    }
    ObservableValue<Boolean> anyNode = document.selection().map(nodes -> !nodes.isEmpty());
    commands.add(
        MenuName.EDIT,
        Command.of("Delete", document::deleteSelection)
            .withKeys("Delete", "Backspace")
            .enabledWhen(
                document
                    .selectedFrame()
                    .flatMap(frame -> anyNode.map(any -> any || frame.isPresent()))),
        Command.of("Select All", () -> document.select(document.graph().nodes().keySet()))
            .withKeys("Shortcut+A"));
    commands.add(
        MenuName.GRAPH,
        Command.of("Add Node…", bench.canvas()::openSearch).withKeys("Space"),
        Command.of("Tidy Layout", bench.tidier()::start).withKeys("Shortcut+L"));
    commands.add(
        MenuName.GRAPH,
        Command.of(
                "Add Comment Frame",
                () -> {
                  document.frameSelection();
                  // Later, or the letter of the shortcut would be typed into the title.
                  Platform.runLater(bench.inspector()::editFrameTitle);
                })
            .withKeys("C")
            .enabledWhen(anyNode),
        Command.of("Take Out of Comment Frame", document::unframeSelection)
            .withKeys("Shift+C")
            .enabledWhen(anyNode));
    return commands;
  }
}
