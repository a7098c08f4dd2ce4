package dev.noodler.codegen.lower;

import dev.noodler.graph.model.Wire;
import java.util.List;

/** What a preview's shader shows of a graph. */
public sealed interface Showing {
  /** Whether it is drawn with nothing of the material's output: no motion, and no particles. */
  default boolean isOnPlainMesh() {
    return this instanceof Pins pins && !pins.moved();
  }

  /** The material as it ships. */
  record Material() implements Showing {}

  /**
   * Some outputs, of which a uniform picks one for each draw. The first three components arrive as
   * they are, with an alpha of 1.
   *
   * @param pins a swizzle may follow each
   * @param moved whether the material moves the mesh first
   */
  record Pins(List<Wire> pins, boolean moved) implements Showing {
    public Pins {
      pins = List.copyOf(pins);
    }
  }

  /**
   * For each pixel, the first node whose value is not finite there. Red is its place among the
   * suspects, counting from 1, or 0 for none. Green is 1 for a NaN, and 0 for an infinity.
   */
  record NonFinite() implements Showing {}
}
