package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.PinId;
import javafx.geometry.Point2D;

/** What a context menu was opened on. */
public sealed interface Spot {
  /** A node, which by then is among the selected. */
  record OnNode(String id) implements Spot {}

  /** A pin. */
  record OnPin(PinId pin) implements Spot {}

  /** The wire into an input, at a point in canvas units. */
  record OnWire(PinId input, Point2D point) implements Spot {}
}
