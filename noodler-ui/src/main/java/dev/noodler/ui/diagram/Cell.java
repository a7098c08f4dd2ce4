package dev.noodler.ui.diagram;

import javafx.geometry.Rectangle2D;

/**
 * A number, switch, choice or colour that is edited on its node.
 *
 * @param input empty for the value of the node's parameter
 * @param value the whole of what it is a part of
 * @param x with {@code y}, its top left corner, measured from the node's
 */
public record Cell(
    String input,
    Readout value,
    int component,
    String text,
    double x,
    double y,
    double width,
    double height) {
  /** Made on demand, since laying out a face must not load JavaFX. */
  public Rectangle2D area() {
    return new Rectangle2D(x, y, width, height);
  }
}
