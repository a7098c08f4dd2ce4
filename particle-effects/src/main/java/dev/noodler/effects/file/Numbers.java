package dev.noodler.effects.file;

import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Quantity;
import dev.noodler.graph.file.Fields;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The shapes that a value may be written in, at one place in a file. */
record Numbers(Set<Integer> widths, boolean color, String description) {
  static final Numbers ONE = new Numbers(Set.of(1), false, "a number");
  static final Numbers VECTOR = new Numbers(Set.of(1, 3), false, "a number or [x, y, z]");
  static final Numbers COLOR = new Numbers(Set.of(1, 3, 4), true, "[r, g, b] or [r, g, b, a]");
  static final Numbers ANY =
      new Numbers(Set.of(1, 2, 3, 4), false, "a number or a list of up to four");

  static Numbers of(Key.Form form) {
    return switch (form) {
      case NUMBER -> ONE;
      case VECTOR -> VECTOR;
      case COLOR -> COLOR;
    };
  }

  /** The numbers as written, or nothing and an error about {@code what}. */
  Optional<Value> read(Fields fields, Json json, String what, Range limits) {
    List<Json> items = json instanceof Json.Arr list ? list.items() : List.of(json);
    if (!widths.contains(items.size()) || !items.stream().allMatch(Json.Num.class::isInstance)) {
      fields.error(json, what + " must be " + description + ".");
      return Optional.empty();
    }
    double[] numbers = items.stream().mapToDouble(item -> ((Json.Num) item).asFloat()).toArray();
    if (Arrays.stream(numbers).anyMatch(each -> each < limits.min() || each > limits.max())) {
      fields.error(json, what + " must be " + SettingsFormat.limits(limits) + ".");
      return Optional.empty();
    }
    return Optional.of(Value.floats(numbers));
  }

  /** A grey or a colour, with an alpha of 1 unless it has its own. */
  static Value rgba(Value color) {
    return Value.generate(
        Type.FLOAT4, i -> i == 3 && color.size() < 4 ? 1 : Quantity.part(color, i));
  }

  /** A colour, without its alpha if that is 1. */
  static Json writeColor(Value color) {
    return Json.of(
        color.size() == 4 && color.get(3) == 1 ? Value.generate(Type.FLOAT3, color::get) : color);
  }
}
