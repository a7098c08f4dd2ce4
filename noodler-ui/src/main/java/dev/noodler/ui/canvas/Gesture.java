package dev.noodler.ui.canvas;

import javafx.geometry.Point2D;

/** What a press of the pointer has begun. Points are pixels of the canvas pane. */
interface Gesture {
  /** The pointer has moved, further than a click allows. */
  void drag(Point2D pixel);

  /** The button is released after a drag. */
  default void drop(Point2D pixel) {}

  /** The button is released where it was pressed. */
  default void click(Point2D pixel) {}

  /** Whether the view follows a drag that leaves it. */
  default boolean pansAtEdge() {
    return false;
  }

  /** Undoes whatever the drag has done so far. */
  default void cancel() {}
}
