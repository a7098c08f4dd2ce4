package dev.noodler.exchange.three;

import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Describes a parameter, a constant or a global to the runtime. */
final class Slots {
  private Slots() {}

  /** A texture's image is left to the caller. */
  static Json.Obj of(String name, Parameter parameter) {
    if (parameter instanceof Parameter.Texture texture) {
      Sampling sampling = texture.sampling();
      return named(name, texture.type())
          .with("colorSpace", Keywords.of(sampling.colorSpace()))
          .with("wrap", Keywords.of(sampling.wrap()))
          .with("filter", Keywords.of(sampling.filter()));
    }
    Parameter.Numeric number = (Parameter.Numeric) parameter;
    Json.Obj slot = of(name, number.value());
    Range range = number.range();
    if (range != null) {
      slot = slot.with("range", Json.array(Stream.of(Json.of(range.min()), Json.of(range.max()))));
    }
    return number.color() ? slot.with("color", Json.of(true)) : slot;
  }

  /** The components are one flat array, with a matrix by columns as three.js holds it. */
  static Json.Obj of(String name, Value value) {
    Type component = Type.FLOAT.with(((Type.Numeric) value.type()).scalar());
    int rows = value.type() instanceof Type.Matrix matrix ? matrix.rows() : 1;
    int columns = value.size() / rows;
    return named(name, value.type())
        .with(
            "value",
            Json.array(
                IntStream.range(0, value.size())
                    .mapToObj(i -> Value.of(component, value.get(i % rows * columns + i / rows)))
                    .map(Json::of)));
  }

  private static Json.Obj named(String name, Type type) {
    return Json.object().with("name", name).with("type", type.toString());
  }
}
