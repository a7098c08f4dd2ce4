package dev.noodler.ui.canvas;

import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Position;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** Moves the selection with the arrow keys. A key that is held down makes one undo step. */
final class Nudges {
  /** Canvas units; with Shift, one. */
  private static final int STEP = 10;

  private static final Map<KeyCode, Position> WAYS =
      Map.of(
          KeyCode.LEFT, new Position(-1, 0),
          KeyCode.RIGHT, new Position(1, 0),
          KeyCode.UP, new Position(0, -1),
          KeyCode.DOWN, new Position(0, 1));

  private final CanvasState state;
  private boolean held;

  Nudges(Canvas canvas, CanvasState state) {
    this.state = state;
    canvas.addEventHandler(KeyEvent.KEY_PRESSED, this::press);
    canvas.addEventHandler(KeyEvent.KEY_RELEASED, event -> finish());
    canvas.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> finish());
    canvas.focusedProperty().subscribe(focused -> finish());
  }

  private void press(KeyEvent event) {
    Position way = WAYS.get(event.getCode());
    if (way == null || event.isConsumed() || event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    event.consume();
    int step = event.isShiftDown() ? 1 : STEP;
    Graph graph = state.document.graph();
    Map<String, Position> moved = new HashMap<>(graph.layout());
    moved.keySet().retainAll(state.chosen());
    moved.replaceAll((id, at) -> new Position(at.x() + step * way.x(), at.y() + step * way.y()));
    held = true;
    state.document.adjust("Nudge", Edits.move(graph, moved));
  }

  private void finish() {
    if (held) {
      held = false;
      state.document.settle();
    }
  }
}
