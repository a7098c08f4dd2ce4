package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.PinId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.geometry.Point2D;

/** Cuts every wire that a stroke crosses, as one undo step. */
final class KnifeGesture implements Gesture {
  private final CanvasState state;
  private final List<Point2D> stroke = new ArrayList<>();
  private final Set<PinId> cut = new HashSet<>();

  KnifeGesture(CanvasState state, Point2D pixel) {
    this.state = state;
    stroke.add(state.view.get().toCanvas(pixel));
  }

  @Override
  public void drag(Point2D pixel) {
    Point2D point = state.view.get().toCanvas(pixel);
    Crossings.cutBy(state.diagram.get(), stroke.get(stroke.size() - 1), point)
        .forEach(link -> cut.add(link.to().id()));
    stroke.add(point);
    state.knife.set(List.copyOf(stroke));
    state.hotLinks.set(Set.copyOf(cut));
  }

  @Override
  public void drop(Point2D pixel) {
    cancel();
    state.disconnect("Cut Wires", cut);
  }

  @Override
  public void cancel() {
    state.knife.set(List.of());
    state.hotLinks.set(Set.of());
  }
}
