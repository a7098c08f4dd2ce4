package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.FrameBox;
import dev.noodler.ui.document.Document;
import javafx.geometry.Point2D;

/** Selects a comment frame, and drags it with its nodes as one undo step. */
final class FrameGesture implements Gesture {
  private final Document document;
  private final FrameBox frame;
  private final Drag drag;
  private final Runnable onClick;

  FrameGesture(CanvasState state, Point2D pixel, FrameBox frame, Runnable onClick) {
    this.onClick = onClick;
    this.frame = frame;
    document = state.document;
    drag = new Drag(state, pixel);
    document.selectFrame(frame.id());
  }

  @Override
  public void drag(Point2D pixel) {
    document.adjust("Move Frame", drag.carry(frame.nodes(), pixel));
  }

  @Override
  public void drop(Point2D pixel) {
    document.settle();
  }

  @Override
  public void click(Point2D pixel) {
    onClick.run();
  }

  @Override
  public boolean pansAtEdge() {
    return true;
  }

  @Override
  public void cancel() {
    document.cancelAdjustment();
  }
}
