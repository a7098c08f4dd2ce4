package dev.noodler.ui.effectform;

import dev.noodler.codegen.node.Stops;
import dev.noodler.effects.model.Quantity;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the inspector's buttons do to a quantity. */
final class Quantities {
  private Quantities() {}

  /** All that decides which controls it has. */
  static List<?> shape(Quantity quantity) {
    return List.of(
        quantity.value().size(),
        quantity.variance().size(),
        Optional.ofNullable(quantity.overTime()).map(Quantities::shape),
        Optional.ofNullable(quantity.overLife()).map(Quantities::shape));
  }

  static List<?> shape(Stops curve) {
    return List.of(curve.kind(), width(curve));
  }

  static int width(Stops curve) {
    return curve.stops().get(0).value().size();
  }

  static Optional<Stops> curve(Quantity quantity, Quantity.Variation way) {
    return Optional.ofNullable(
        way == Quantity.Variation.OVER_TIME ? quantity.overTime() : quantity.overLife());
  }

  static Quantity withCurve(Quantity quantity, Quantity.Variation way, @Nullable Stops curve) {
    return way == Quantity.Variation.OVER_TIME
        ? quantity.withOverTime(curve)
        : quantity.withOverLife(curve);
  }

  /**
   * Adds a level curve, which changes nothing yet. It multiplies the value, and so takes over one
   * with a 0 in it, which it could never move.
   */
  static Quantity withLevelCurve(
      Quantity quantity, Quantity.Variation way, boolean color, double span) {
    if (color) {
      return withCurve(
          quantity, way, level(Stops.Kind.GRADIENT_RAMP, Value.of(Type.FLOAT4, 1), span));
    }
    Value value = quantity.value();
    return hasZero(value) && quantity.variance().isAll(0)
        ? withCurve(quantity.withValue(Value.floats(1)), way, level(Stops.Kind.CURVE, value, span))
        : withCurve(quantity, way, level(Stops.Kind.CURVE, Value.floats(1), span));
  }

  /** Removes a curve. One that stood for the value itself leaves its first key as that. */
  static Quantity withoutCurve(Quantity quantity, Quantity.Variation way) {
    Quantity bare = withCurve(quantity, way, null);
    return curve(quantity, way)
        .filter(
            curve ->
                curve.kind() == Stops.Kind.CURVE
                    && width(curve) > 1
                    && quantity.value().equals(Value.floats(1)))
        .map(curve -> bare.withValue(curve.stops().get(0).value()))
        .orElse(bare);
  }

  /** As many numbers, the last one repeated. */
  static Value widened(Value value, int width) {
    return Value.generate(Type.FLOAT.withWidth(width), i -> Quantity.part(value, i));
  }

  static Stops widened(Stops curve, int width) {
    return new Stops(
        Stops.Kind.CURVE,
        curve.interpolation(),
        curve.stops().stream()
            .map(stop -> new Stops.Stop(stop.at(), widened(stop.value(), width)))
            .toList());
  }

  /** An attribute of another width. Its other parts stay single numbers if they are. */
  static Quantity widened(Quantity quantity, int width) {
    Quantity wide =
        quantity
            .withValue(widened(quantity.value(), width))
            .withVariance(
                widened(quantity.variance(), quantity.variance().size() == 1 ? 1 : width));
    for (Quantity.Variation way :
        List.of(Quantity.Variation.OVER_TIME, Quantity.Variation.OVER_LIFE)) {
      wide =
          withCurve(
              wide,
              way,
              curve(quantity, way)
                  .map(curve -> width(curve) == 1 ? curve : widened(curve, width))
                  .orElse(null));
    }
    return wide;
  }

  static Stops level(Stops.Kind kind, Value value, double span) {
    return new Stops(
        kind,
        Stops.Interpolation.SMOOTH,
        List.of(new Stops.Stop(0, value), new Stops.Stop((float) span, value)));
  }

  private static boolean hasZero(Value value) {
    return Arrays.stream(value.toArray()).anyMatch(part -> part == 0);
  }
}
