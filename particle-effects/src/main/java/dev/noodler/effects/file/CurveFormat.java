package dev.noodler.effects.file;

import dev.noodler.codegen.node.Stops;
import dev.noodler.effects.model.Quantity;
import dev.noodler.graph.file.Fields;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A curve or ramp as JSON: a list of {@code [place, value]}, which is smooth, or such a list under
 * the name of another interpolation.
 */
final class CurveFormat {
  private CurveFormat() {}

  /** One that scripts call: a curve if its values are numbers, and a ramp if they are colours. */
  static Optional<Stops> named(Fields owner, String name, Json json) {
    Numbers either =
        new Numbers(Numbers.COLOR.widths(), false, "a number, or " + Numbers.COLOR.description());
    return read(owner, name, json, either)
        .map(
            curve ->
                curve.stops().get(0).value().size() == 1
                    ? curve
                    : ramp(curve.interpolation(), curve.stops()));
  }

  static Optional<Stops> read(Fields owner, String name, Json json, Numbers numbers) {
    Optional<Stops.Interpolation> interpolation = Optional.of(Stops.Interpolation.SMOOTH);
    Json list = json;
    if (json instanceof Json.Obj object && object.members().size() == 1) {
      String word = object.members().keySet().iterator().next();
      interpolation = Keywords.parse(Stops.Interpolation.class, word);
      list = object.get(word).orElseThrow();
    }
    if (interpolation.isEmpty() || !(list instanceof Json.Arr keys) || keys.items().isEmpty()) {
      owner.error(
          json,
          "\""
              + name
              + "\" must be a curve such as [[0, 1], [1, 0]], or one inside {\"linear\": ...} or {\"constant\": ...}.");
      return Optional.empty();
    }
    List<Stops.Stop> stops = new ArrayList<>();
    keys.items().forEach(key -> stop(owner, name, key, numbers).ifPresent(stops::add));
    if (stops.size() < keys.items().size()) {
      return Optional.empty();
    }
    if (numbers.color()) {
      return Optional.of(ramp(interpolation.get(), stops));
    }
    Type widest =
        Type.FLOAT.withWidth(stops.stream().mapToInt(stop -> stop.value().size()).max().orElse(1));
    boolean colors = numbers.widths().equals(Numbers.COLOR.widths()) && widest.equals(Type.FLOAT4);
    stops.replaceAll(
        stop ->
            new Stops.Stop(
                stop.at(),
                colors
                    ? Numbers.rgba(stop.value())
                    : Value.generate(widest, i -> Quantity.part(stop.value(), i))));
    return Optional.of(new Stops(Stops.Kind.CURVE, interpolation.get(), stops));
  }

  static Json write(Stops curve) {
    boolean ramp = curve.kind() == Stops.Kind.GRADIENT_RAMP;
    Json keys =
        Json.array(
            curve.stops().stream()
                .map(
                    stop ->
                        new Json.Arr(
                            List.of(
                                Json.of(Value.floats(stop.at())),
                                ramp ? Numbers.writeColor(stop.value()) : Json.of(stop.value())))));
    return curve.interpolation() == Stops.Interpolation.SMOOTH
        ? keys
        : Json.object().with(Keywords.of(curve.interpolation()), keys);
  }

  private static Stops ramp(Stops.Interpolation interpolation, List<Stops.Stop> stops) {
    return new Stops(
        Stops.Kind.GRADIENT_RAMP,
        interpolation,
        stops.stream().map(stop -> new Stops.Stop(stop.at(), Numbers.rgba(stop.value()))).toList());
  }

  private static Optional<Stops.Stop> stop(Fields owner, String name, Json key, Numbers numbers) {
    String of = " of \"" + name + "\"";
    if (!(key instanceof Json.Arr pair) || pair.items().size() != 2) {
      owner.error(key, "a key" + of + " must be [place, value], such as [0.5, 1].");
      return Optional.empty();
    }
    Optional<Value> at =
        Numbers.ONE.read(owner, pair.items().get(0), "a place" + of, QuantityFormat.ANY);
    Optional<Value> value =
        numbers.read(owner, pair.items().get(1), "a value" + of, QuantityFormat.ANY);
    return at.flatMap(place -> value.map(found -> new Stops.Stop((float) place.get(0), found)));
  }
}
