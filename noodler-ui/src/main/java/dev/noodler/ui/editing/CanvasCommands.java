package dev.noodler.ui.editing;

import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.edit.Reach;
import dev.noodler.graph.edit.Splices;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Node;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.build.Tidier;
import dev.noodler.ui.canvas.GraphPane;
import dev.noodler.ui.canvas.Spot;
import dev.noodler.ui.cg.Sources;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.command.MenuName;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.layout.Alignment;
import dev.noodler.ui.subgraph.Subgraphs;
import dev.noodler.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;

/** What can be done to a graph from its canvas, with the shortcuts and the menus that offer it. */
public final class CanvasCommands {
  private final Document document;
  private final GraphPane canvas;
  private final Tidier tidier;
  private final Workspace workspace;
  private final Subgraphs subgraphs;
  private final ClipboardActions clipboard;
  private final NamingActions naming;

  private CanvasCommands(
      Document document, GraphPane canvas, Tidier tidier, Threads threads, Workspace workspace) {
    this.document = document;
    this.canvas = canvas;
    this.tidier = tidier;
    this.workspace = workspace;
    subgraphs = new Subgraphs(document, threads, workspace::notify);
    clipboard = new ClipboardActions(document, canvas, threads, workspace);
    naming = new NamingActions(document, canvas, workspace, subgraphs);
  }

  /** Gives a canvas its context menus, and adds its commands to those of its tab. */
  public static void install(
      Document document,
      GraphPane canvas,
      Tidier tidier,
      Threads threads,
      Workspace workspace,
      Commands commands) {
    CanvasCommands own = new CanvasCommands(document, canvas, tidier, threads, workspace);
    own.addTo(commands);
    BooleanProperty minimap = workspace.flag("minimap", true);
    canvas.showsMinimap().bind(minimap);
    commands.add(MenuName.VIEW, Command.toggle("Minimap", minimap).withKeys("M"));
    canvas.addContextCommands(own::at);
    canvas.setOnEnter(own::enter);
  }

  private void addTo(Commands commands) {
    commands.add(
        MenuName.EDIT,
        cut(),
        copy(),
        Command.of("Paste", clipboard::paste).withKeys("Shortcut+V"),
        duplicate(),
        heal());
    commands.add(
        MenuName.EDIT,
        Command.of("Find…", naming::find).withKeys("Shortcut+F"),
        rename(),
        forNodes(
                1,
                "Select Sources",
                () -> document.select(Reach.upstream(document.graph(), canvas.chosen())))
            .withKeys("Open Bracket"),
        forNodes(
                1,
                "Select Readers",
                () -> document.select(Reach.downstream(document.graph(), canvas.chosen())))
            .withKeys("Close Bracket"));
    commands.add(MenuName.GRAPH, collapse(), open());
    commands.add(
        MenuName.VIEW,
        Command.of("Frame Selection", canvas::frameSelection).withKeys("F"),
        Command.of("Frame All", canvas::frameAll).withKeys("A", "Home"));
    commands.add(
        MenuName.ARRANGE,
        forNodes(2, "Tidy Selection", () -> tidier.start(canvas.chosen()))
            .withKeys("Shortcut+Shift+L"));
    commands.add(
        MenuName.ARRANGE,
        align("Align Left", Alignment.LEFT).withKeys("Shortcut+Left"),
        align("Align Right", Alignment.RIGHT).withKeys("Shortcut+Right"),
        align("Align Top", Alignment.TOP).withKeys("Shortcut+Up"),
        align("Align Bottom", Alignment.BOTTOM).withKeys("Shortcut+Down"));
    commands.add(
        MenuName.ARRANGE,
        align("Distribute Across", Alignment.ACROSS).withKeys("Shift+X"),
        align("Distribute Down", Alignment.DOWN).withKeys("Shift+Y"));
  }

  private List<Command> at(Spot spot) {
    if (spot instanceof Spot.OnNode) {
      return Stream.of(
              open(),
              rename(),
              cut(),
              copy(),
              duplicate(),
              Command.of("Delete", document::deleteSelection).withKeys("Delete"),
              heal(),
              collapse())
          .filter(command -> command.enabled().getValue())
          .toList();
    }
    if (spot instanceof Spot.OnWire wire) {
      return canvas.linksAt(wire.input()).stream()
          .map(
              link ->
                  Command.of(
                      "Send Through Portal…",
                      () -> naming.openPortal(link.from().id(), List.of(wire.input()))))
          .toList();
    }
    PinId pin = ((Spot.OnPin) spot).pin();
    List<PinId> readers = canvas.linksAt(pin).stream().map(link -> link.to().id()).toList();
    return pin.isInput()
        ? List.of()
        : List.of(Command.of("Send Through Portal…", () -> naming.openPortal(pin, readers)));
  }

  /** Goes to where a node's value is made: its portal, its subgraph or its Cg. */
  private void enter(String id) {
    document
        .graph()
        .node(id)
        .flatMap(Node::portal)
        .ifPresentOrElse(
            name -> canvas.reveal(List.of(name)),
            () -> subgraphs.fileOf(id).ifPresent(file -> enterFile(id, file)));
  }

  private void enterFile(String id, Path file) {
    if (Folders.hasExtension(file, GraphFiles.EXTENSION)) {
      workspace.enter(file, Labels.title(Folders.stem(file)));
    } else {
      Sources.of(document, id).ifPresent(place -> Sources.open(place, workspace));
    }
  }

  private Command cut() {
    return forNodes(1, "Cut", clipboard::cut).withKeys("Shortcut+X");
  }

  private Command copy() {
    return forNodes(1, "Copy", clipboard::copy).withKeys("Shortcut+C");
  }

  private Command duplicate() {
    return forNodes(1, "Duplicate", clipboard::duplicate).withKeys("Shortcut+D", "Shift+D");
  }

  private Command heal() {
    return forNodes(
            1,
            "Delete and Heal",
            () ->
                document.edit(
                    "Delete and Heal",
                    Splices.removeAndHeal(
                        document.graph(), document.home().catalog(), canvas.chosen())))
        .withKeys("Shift+Delete", "Shift+Backspace");
  }

  private Command collapse() {
    return forNodes(1, "Collapse into Subgraph…", naming::collapse).withKeys("Shortcut+G");
  }

  private Command rename() {
    return forOne("Rename…", id -> true, naming::rename).withKeys("F2");
  }

  private Command open() {
    return forOne("Open Definition", id -> subgraphs.fileOf(id).isPresent(), this::enter)
        .withKeys("Shortcut+E");
  }

  private Command align(String text, Alignment way) {
    return forNodes(
        2,
        text,
        () -> {
          List<NodeBox> boxes =
              canvas.chosen().stream().flatMap(id -> canvas.diagram().box(id).stream()).toList();
          document.edit(text, Edits.move(document.graph(), way.of(boxes)));
        });
  }

  /** A command for some selected nodes, or for those of the selected frame. */
  private Command forNodes(int least, String text, Runnable action) {
    return Command.of(text, action)
        .enabledWhen(
            document
                .selectedFrame()
                .flatMap(
                    frame ->
                        document.selection().map(ids -> frame.isPresent() || ids.size() >= least)));
  }

  private Command forOne(String text, Predicate<String> suits, Consumer<String> action) {
    return Command.of(text, () -> document.selection().getValue().forEach(action))
        .enabledWhen(
            document.selection().map(ids -> ids.size() == 1 && ids.stream().allMatch(suits)));
  }
}
