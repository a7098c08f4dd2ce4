package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.View;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Selects the nodes that a box touches. */
final class MarqueeGesture implements Gesture {
  private final CanvasState state;
  private final Point2D anchor;
  private final Set<String> before;
  private final Set<String> kept;
  private final Runnable onClick;

  MarqueeGesture(CanvasState state, Point2D pixel, boolean adding, Runnable onClick) {
    this.onClick = onClick;
    this.state = state;
    anchor = state.view.get().toCanvas(pixel);
    before = state.selection();
    kept = adding ? before : Set.of();
  }

  @Override
  public void drag(Point2D pixel) {
    View view = state.view.get();
    Rectangle2D area = view.area(view.toPixel(anchor), pixel);
    state.marquee.set(Optional.of(area));
    state.document.select(
        Stream.concat(kept.stream(), state.diagram.get().boxesIn(area).stream().map(NodeBox::id))
            .toList());
  }

  @Override
  public void drop(Point2D pixel) {
    state.marquee.set(Optional.empty());
  }

  @Override
  public void click(Point2D pixel) {
    state.document.select(kept);
    onClick.run();
  }

  @Override
  public boolean pansAtEdge() {
    return true;
  }

  @Override
  public void cancel() {
    state.marquee.set(Optional.empty());
    state.document.select(before);
  }
}
