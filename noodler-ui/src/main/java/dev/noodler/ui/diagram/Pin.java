package dev.noodler.ui.diagram;

import dev.noodler.graph.type.Space;
import dev.noodler.graph.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * A pin as it is drawn.
 *
 * @param y of its centre, from the top of the node
 * @param type null while the wires have not decided it
 * @param description its type and help, for a tooltip
 * @param readout what an input shows in place of a wire
 * @param conversion null unless the value changes space on its way into this input
 */
public record Pin(
    PinId id,
    int y,
    @Nullable Type type,
    String description,
    boolean wired,
    Readout readout,
    @Nullable Conversion conversion) {
  /** A change of space that the compiler inserts. */
  public record Conversion(Space from, Space to) {
    public String sentence() {
      return "The compiler converts it from " + from + " space to " + to + " space.";
    }
  }
}
