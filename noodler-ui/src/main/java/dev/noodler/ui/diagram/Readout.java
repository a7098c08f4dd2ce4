package dev.noodler.ui.diagram;

import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that is shown on a node. */
public sealed interface Readout {
  Readout NONE = new Words("");

  /** A scalar or a vector, which the artist has either {@code set} or left at its default. */
  record Numbers(Value value, boolean set, @Nullable Range range) implements Readout {
    public Scalar scalar() {
      return ((Type.Numeric) value.type()).scalar();
    }

    public boolean isSwitch() {
      return scalar() == Scalar.BOOL;
    }
  }

  /** One of a pin's named choices. */
  record Choice(List<String> names, int index, boolean set) implements Readout {}

  /** A linear colour. */
  record Swatch(Value color) implements Readout {}

  /** Linear RGBA colours at even steps. */
  record Gradient(List<Value> colors) implements Readout {}

  /** A curve at even steps, from 0 at the bottom of its plot to 1 at the top. */
  record Plot(List<Double> heights) implements Readout {}

  /** Where the value comes from, such as {@code uv} or an image's name. */
  record Words(String text) implements Readout {}
}
