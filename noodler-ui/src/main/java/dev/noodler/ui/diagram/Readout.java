package dev.noodler.ui.diagram;

import dev.noodler.graph.type.Value;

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

  /** Where the value comes from, such as {@code uv} or an image's name. */
  record Words(String text) implements Readout {}
}
