package dev.noodler.effects.file;

import static java.util.stream.Collectors.joining;

import dev.noodler.codegen.node.Stops;
import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Quantity;
import dev.noodler.graph.file.Fields;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Value;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A quantity as JSON: its bare value, or an object that also says how it varies. */
final class QuantityFormat {
  static final Range ANY = new Range(-Key.LARGEST, Key.LARGEST);

  private static final String VALUE = "value";

  private QuantityFormat() {}

  static Quantity read(Fields owner, Key.Varying key, Json json) {
    Quantity quantity =
        read(owner, key.name(), json, Numbers.of(key.form()), key.limits(), key.usual().value());
    for (Quantity.Variation way : Quantity.Variation.values()) {
      if (json instanceof Json.Obj object && !key.variations().contains(way)) {
        object.get(Keywords.of(way)).ifPresent(found -> owner.error(found, refusal(key, way)));
      }
    }
    return quantity;
  }

  /** An attribute, which is as wide as its widest part. */
  static Quantity attribute(Fields owner, String name, Json json) {
    Quantity quantity = read(owner, name, json, Numbers.ANY, ANY, Value.floats(0));
    boolean uneven =
        Stream.of(
                quantity.value().size(),
                quantity.variance().size(),
                Quantity.of(0).withOverTime(quantity.overTime()).width(),
                Quantity.of(0).withOverLife(quantity.overLife()).width())
            .anyMatch(width -> width != 1 && width != quantity.width());
    if (uneven) {
      owner.error(
          json, "each part of \"" + name + "\" must have one number or " + quantity.width() + ".");
    }
    return quantity;
  }

  static Json writeAttribute(Quantity quantity) {
    return write(quantity, false);
  }

  static Json write(Quantity quantity, boolean color) {
    Json value = color ? Numbers.writeColor(quantity.value()) : Json.of(quantity.value());
    Json.Obj json = Json.object().with(VALUE, value);
    Stops overTime = quantity.overTime();
    Stops overLife = quantity.overLife();
    if ((overTime != null || overLife != null)
        && quantity.value().equals(color ? Value.floats(1, 1, 1, 1) : Value.floats(1))) {
      json = Json.object();
    }
    if (!quantity.variance().equals(Value.floats(0))) {
      json = json.with("variance", Json.of(quantity.variance()));
    }
    json = overTime == null ? json : json.with("overTime", CurveFormat.write(overTime));
    json = overLife == null ? json : json.with("overLife", CurveFormat.write(overLife));
    json = json.withAll(quantity.other());
    return json.members().keySet().equals(Set.of(VALUE)) ? value : json;
  }

  private static Quantity read(
      Fields owner, String name, Json json, Numbers numbers, Range limits, Value usual) {
    String what = "\"" + name + "\"";
    if (!(json instanceof Json.Obj)) {
      return Quantity.of(numbers.read(owner, json, what, limits).orElse(usual).toArray());
    }
    Fields fields = owner.of(json, what);
    Stops overTime = curve(fields, "overTime", numbers);
    Stops overLife = curve(fields, "overLife", numbers);
    // A curve that stands alone gives the values themselves.
    Value unwritten = overTime == null && overLife == null ? usual : Value.floats(1);
    return new Quantity(
        fields
            .get(VALUE)
            .flatMap(found -> numbers.read(fields, found, what, limits))
            .orElse(unwritten),
        fields
            .get("variance")
            .flatMap(found -> numbers.read(fields, found, "the variance of " + what, ANY))
            .orElse(Value.floats(0)),
        overTime,
        overLife,
        fields.rest());
  }

  private static @Nullable Stops curve(Fields fields, String key, Numbers numbers) {
    return fields
        .get(key)
        .flatMap(json -> CurveFormat.read(fields, key, json, numbers))
        .orElse(null);
  }

  private static String refusal(Key.Varying key, Quantity.Variation way) {
    String allowed =
        key.variations().stream()
            .sorted()
            .map(each -> "\"" + Keywords.of(each) + "\"")
            .collect(joining(" and "));
    return "\""
        + key.name()
        + "\" cannot have \""
        + Keywords.of(way)
        + "\". "
        + (allowed.isEmpty() ? "Give it a plain value." : "It can have " + allowed + ".");
  }
}
