package dev.noodler.ui.canvas;

import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Position;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import javafx.geometry.Point2D;

/** Carries nodes along with the pointer, from where they were when it was pressed. */
final class Drag {
  private final CanvasState state;
  private final Point2D anchor;
  private final Map<String, Position> starts;

  Drag(CanvasState state, Point2D pixel) {
    this.state = state;
    anchor = state.view.get().toCanvas(pixel);
    starts = state.document.graph().layout();
  }

  /** The graph with these nodes moved as far as the pointer has. */
  Graph carry(Collection<String> ids, Point2D pixel) {
    Point2D shift = state.view.get().toCanvas(pixel).subtract(anchor);
    Map<String, Position> moved = new HashMap<>();
    for (String id : ids) {
      Position start = starts.get(id);
      if (start != null) {
        moved.put(
            id,
            new Position(
                start.x() + (int) Math.round(shift.getX()),
                start.y() + (int) Math.round(shift.getY())));
      }
    }
    return Edits.move(state.document.graph(), moved);
  }
}
