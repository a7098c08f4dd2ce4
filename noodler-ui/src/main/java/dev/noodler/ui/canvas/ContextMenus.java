package dev.noodler.ui.canvas;

import dev.noodler.ui.command.Command;
import dev.noodler.ui.diagram.PinId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseEvent;

/** Opens the menu of whatever is under a right click, to which others can add. */
final class ContextMenus {
  private final Canvas canvas;
  private final CanvasState state;
  private final Adder adder;
  private final ContextMenu menu = new ContextMenu();
  private final List<Function<Spot, List<Command>>> sources = new ArrayList<>();

  ContextMenus(Canvas canvas, CanvasState state, Adder adder) {
    this.canvas = canvas;
    this.state = state;
    this.adder = adder;
    sources.add(this::own);
    // A pop-up does not hide by itself for a press on its owner.
    canvas.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
  }

  void add(Function<Spot, List<Command>> source) {
    sources.add(source);
  }

  /** Opens the menu at a pixel, or on empty space the search. */
  void open(Point2D pixel) {
    Optional<Spot> spot = state.spotAt(pixel);
    if (spot.isEmpty()) {
      adder.search(pixel);
      return;
    }
    if (spot.get() instanceof Spot.OnNode node && !state.selection().contains(node.id())) {
      state.document.select(List.of(node.id()));
    }
    menu.getItems().clear();
    for (Function<Spot, List<Command>> source : sources) {
      List<Command> group = source.apply(spot.get());
      if (!group.isEmpty() && !menu.getItems().isEmpty()) {
        menu.getItems().add(new SeparatorMenuItem());
      }
      group.forEach(command -> menu.getItems().add(command.menuItem()));
    }
    Point2D screen = canvas.localToScreen(pixel);
    // Owned by the window: on a node, its items' keys would be bound a second time.
    menu.show(canvas.getScene().getWindow(), screen.getX(), screen.getY());
  }

  private List<Command> own(Spot spot) {
    if (spot instanceof Spot.OnWire wire) {
      Point2D pixel = state.view.get().toPixel(wire.point());
      return List.of(
          Command.of("Insert Node…", () -> adder.searchWithin(pixel, wire.input())),
          Command.of("Add Reroute", () -> adder.reroute(wire.input(), wire.point())),
          Command.of("Disconnect", () -> state.unplug(wire.input())));
    }
    if (!(spot instanceof Spot.OnPin on)) {
      return List.of();
    }
    PinId pin = on.pin();
    Point2D beside =
        state.diagram.get().centreOf(pin).orElseThrow().add(pin.isInput() ? -60 : 60, 0);
    Command add =
        Command.of(
            "Add Wired Node…", () -> adder.searchFrom(state.view.get().toPixel(beside), pin));
    return state.linksAt(pin).isEmpty()
        ? List.of(add)
        : List.of(add, Command.of("Disconnect", () -> state.unplug(pin)));
  }
}
