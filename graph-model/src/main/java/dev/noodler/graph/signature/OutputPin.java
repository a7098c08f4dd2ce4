package dev.noodler.graph.signature;

import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Geometry;
import dev.noodler.graph.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * An output of a node type.
 *
 * @param geometry the space that it declares; with none, the space follows from the inputs
 * @param feeds the pin of a material's output node that it is meant for, if there is one so named
 */
public record OutputPin(
    String name, PinType type, String help, @Nullable Geometry geometry, String feeds) {
  /** The name of a node's only or main output. */
  public static final String MAIN = "out";

  public OutputPin(String name, PinType type, String help, @Nullable Geometry geometry) {
    this(name, type, help, geometry, name);
  }

  /** A node's main output, with no help of its own. */
  public static OutputPin main(PinType type) {
    return new OutputPin(MAIN, type, "", null);
  }

  /** The same, for one that always carries the same. */
  public static OutputPin main(Flow flow) {
    return new OutputPin(MAIN, new PinType.Fixed(flow.type()), "", flow.geometry());
  }

  /** What it carries: a space that it declares wins over the one that follows from the inputs. */
  public Flow declare(Flow inferred) {
    return geometry == null || !inferred.type().equals(Type.FLOAT3)
        ? inferred
        : new Flow(inferred.type(), geometry);
  }
}
