package dev.noodler.graph.check;

import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Geometry;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Value;
import org.jspecify.annotations.Nullable;

/**
 * An input pin with its source resolved.
 *
 * @param arriving what the source gives
 * @param flow what the node gets, after a scalar is widened and the space converted
 */
public record CheckedInput(Source source, Flow arriving, Flow flow) {
  /** Where an input's value comes from. */
  public sealed interface Source {}

  /** A literal or a constant default. */
  public record FromValue(Value value) implements Source {}

  /** An output of another node, each by its index. */
  public record FromWire(int node, int output, @Nullable Swizzle swizzle) implements Source {}

  /** The first output of a node that the pin's default stands for. */
  public record FromDefault(CheckedNode node) implements Source {}

  /** A uniform that the pin's default stands for. */
  public record FromImplied(Fallback.Implied uniform) implements Source {}

  /** Whether the value changes space on its way in. */
  public boolean converts() {
    Geometry from = arriving.geometry();
    Geometry to = flow.geometry();
    return from != null && to != null && from.space() != to.space();
  }
}
