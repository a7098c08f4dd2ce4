package dev.noodler.ui.canvas;

import dev.noodler.graph.edit.FrameEdits;
import dev.noodler.graph.edit.Splices;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.diagram.FrameBox;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.layout.Insertion;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * Selects a node, and drags it with the rest of the selection as one undo step. Nodes that are in
 * no comment frame join the one that they are dropped in. A single node with no wires goes into the
 * wire that it is dropped on.
 */
final class MoveGesture implements Gesture {
  private final CanvasState state;
  private final NodeBox box;
  private final Drag drag;
  private final boolean allLoose;
  private final boolean insertable;
  private final Runnable onClick;

  /** By a wire's input, whether the node fits in it. Each try is a few type checks. */
  private final Map<PinId, Boolean> fits = new HashMap<>();

  /** The selection if this turns out to be a click. */
  private final Set<String> clicked = new HashSet<>();

  MoveGesture(CanvasState state, Point2D pixel, NodeBox box, boolean toggling, Runnable onClick) {
    this.onClick = onClick;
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
    insertable =
        state.selection().equals(Set.of(box.id()))
            && state.diagram.get().linksOf(box.id()).isEmpty();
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
    if (insertable) {
      Rectangle2D area = state.diagram.get().box(box.id()).orElseThrow().bounds();
      state.hotLinks.set(
          Crossings.through(state.diagram.get(), area, state.view.get().toCanvas(pixel))
              .map(link -> link.to().id())
              .filter(input -> fits.computeIfAbsent(input, key -> insertedIn(key).isPresent()))
              .map(Set::of)
              .orElse(Set.of()));
    }
  }

  private Optional<Graph> insertedIn(PinId input) {
    Document document = state.document;
    return Splices.insert(
        document.graph(), document.home().catalog(), box.id(), input.node(), input.name());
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
    for (PinId input : state.hotLinks.get()) {
      insertedIn(input)
          .ifPresent(graph -> state.document.adjust("Insert", Insertion.makeRoom(graph, box.id())));
    }
    state.hotLinks.set(Set.of());
    state.hotFrame.set(Optional.empty());
    state.document.settle();
  }

  @Override
  public void click(Point2D pixel) {
    state.document.select(clicked);
    if (box.foldsAt(state.view.get().toCanvas(pixel))) {
      state.toggleFold(box.id());
    } else {
      onClick.run();
    }
  }

  @Override
  public boolean pansAtEdge() {
    return true;
  }

  @Override
  public void cancel() {
    state.hotLinks.set(Set.of());
    state.hotFrame.set(Optional.empty());
    state.document.cancelAdjustment();
  }
}
