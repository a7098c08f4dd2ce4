package dev.noodler.effects.model;

import dev.noodler.codegen.node.Stops;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.type.Value;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A number, vector or colour that varies: (value ± variance) × overTime × overLife. In each part,
 * one number stands for all components.
 *
 * @param variance the most that a particle's own value differs either way. One number moves all
 *     components together, but for a colour's alpha; several move each by itself.
 * @param overTime by the seconds that have {@linkplain Effect#elapsed elapsed}, less any whole
 *     loops
 * @param overLife by the fraction of a particle's life
 * @param other the keys that this version does not know
 */
public record Quantity(
    Value value,
    Value variance,
    @Nullable Stops overTime,
    @Nullable Stops overLife,
    Json.Obj other) {
  /** The ways to vary. */
  public enum Variation {
    VARIANCE,
    OVER_TIME,
    OVER_LIFE
  }

  public static Quantity of(double... components) {
    return new Quantity(Value.floats(components), Value.floats(0), null, null, Json.object());
  }

  /** A component of a value in which one number stands for all. */
  public static double part(Value value, int component) {
    return value.get(Math.min(component, value.size() - 1));
  }

  /** The most components that any of its parts has. */
  public int width() {
    return Stream.of(overTime, overLife)
        .mapToInt(curve -> curve == null ? 1 : curve.stops().get(0).value().size())
        .reduce(Math.max(value.size(), variance.size()), Math::max);
  }

  public Quantity withValue(Value changed) {
    return new Quantity(changed, variance, overTime, overLife, other);
  }

  public Quantity withVariance(Value changed) {
    return new Quantity(value, changed, overTime, overLife, other);
  }

  public Quantity withOverTime(@Nullable Stops changed) {
    return new Quantity(value, variance, changed, overLife, other);
  }

  public Quantity withOverLife(@Nullable Stops changed) {
    return new Quantity(value, variance, overTime, changed, other);
  }
}
