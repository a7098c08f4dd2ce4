package dev.noodler.ui.canvas;

import dev.noodler.graph.edit.FrameEdits;
import dev.noodler.ui.diagram.FrameBox;
import dev.noodler.ui.diagram.NodeBox;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;

/**
 * Selects a node, and drags it with the rest of the selection as one undo step. Nodes that are in
 * no comment frame join the one that they are dropped in.
 */
final class MoveGesture implements Gesture {
  private final CanvasState state;
  private final NodeBox box;
  private final Drag drag;
  private final boolean allLoose;

  /** The selection if this turns out to be a click. */
  private final Set<String> clicked = new HashSet<>();

  MoveGesture(CanvasState state, Point2D pixel, NodeBox box, boolean toggling) {
    this.state = state;
    this.box = box;
    drag = new Drag(state, pixel);
    if (toggling) {
      clicked.addAll(state.selection());
    }
    if (!clicked.remove(box.id())) {
      clicked.add(box.id());
    }
    if (!state.selection().contains(box.id())) {
      state.document.select(clicked);
    }
    allLoose =
        state.document.graph().frames().values().stream()
            .flatMap(frame -> frame.nodes().stream())
            .noneMatch(state.selection()::contains);
  }

  @Override
  public void drag(Point2D pixel) {
    state.document.adjust("Move", drag.carry(state.selection(), pixel));
    state.hotFrame.set(
        state
            .diagram
            .get()
            .frameAt(state.view.get().toCanvas(pixel))
            .filter(frame -> allLoose)
            .map(FrameBox::id));
  }

  @Override
  public void drop(Point2D pixel) {
    state
        .hotFrame
        .get()
        .ifPresent(
            frame ->
                state.document.adjust(
                    "Move Into Frame",
                    FrameEdits.enclose(state.document.graph(), frame, state.selection())));
    state.hotFrame.set(Optional.empty());
    state.document.settle();
  }

  @Override
  public void click(Point2D pixel) {
    state.document.select(clicked);
    if (box.foldsAt(state.view.get().toCanvas(pixel))) {
      state.toggleFold(box.id());
    }
  }

  @Override
  public void cancel() {
    state.hotFrame.set(Optional.empty());
    state.document.cancelAdjustment();
  }
}
