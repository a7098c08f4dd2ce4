package dev.noodler.ui.diagram;

import dev.noodler.graph.type.Value;
import java.util.List;

/** A value that is shown on a node. */
public sealed interface Readout {
  Readout NONE = new Words("");

  /**
   * Numbers or the name of a choice, which the artist has either {@code set} or left at their
   * default.
   */
  record Numbers(String text, boolean set) implements Readout {}

  /** A linear colour. */
  record Swatch(Value color) implements Readout {}

  /** Linear RGBA colours at even steps. */
  record Gradient(List<Value> colors) implements Readout {}

  /** A curve at even steps, from 0 at the bottom of its plot to 1 at the top. */
  record Plot(List<Double> heights) implements Readout {}

  /** Where the value comes from, such as {@code uv} or an image's name. */
  record Words(String text) implements Readout {}
}
