package dev.noodler.graph.file;

import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.List;
import java.util.Optional;

/** A parameter's entry in a file. Keys that hold their default are left out. */
final class ParameterFormat {
  private ParameterFormat() {}

  static Parameter read(String name, Fields fields) {
    fields.require("type", "the parameter \"" + name + "\" needs a \"type\", such as \"float\".");
    fields.expect("group", "help");
    String typeName = fields.text("type", "float");
    Optional<Type> type = Type.named(typeName);
    if (type.isEmpty()) {
      List<String> names = Type.wireTypes().stream().map(Type::toString).toList();
      String hint = Spelling.hint(typeName, names);
      fields.error(
          fields.get("type").orElseThrow(),
          "there is no type \""
              + typeName
              + "\"."
              + (hint.isEmpty()
                  ? " Use one such as float, float3, int, bool or sampler2D."
                  : hint));
      return Parameter.Numeric.of(Value.floats(0));
    }
    return type.get() instanceof Type.Sampler sampler
        ? readTexture(sampler, fields)
        : readNumeric(name, type.get(), fields);
  }

  private static Parameter readTexture(Type.Sampler type, Fields fields) {
    Sampling usual = Sampling.DEFAULT;
    Sampling sampling =
        new Sampling(
            fields.keyword("colorSpace", usual.colorSpace()),
            fields.keyword("wrap", usual.wrap()),
            fields.keyword("filter", usual.filter()));
    return new Parameter.Texture(type, fields.text("default", ""), sampling, fields.rest());
  }

  private static Parameter readNumeric(String name, Type type, Fields fields) {
    Optional<Json> written = fields.get("default");
    Optional<Value> value = written.flatMap(json -> new Literal(json).as(type));
    if (written.isPresent() && value.isEmpty()) {
      fields.error(
          written.get(),
          "the default of \""
              + name
              + "\" must be a "
              + type
              + ", such as "
              + Json.of(Value.of(type, 1))
              + ".");
    }
    Range range = fields.pair("range").map(pair -> new Range(pair[0], pair[1])).orElse(null);
    return new Parameter.Numeric(
        value.orElse(Value.of(type, 0)),
        range,
        fields.flag("color", false),
        fields.flag("static", false),
        fields.rest());
  }

  static Json write(Parameter parameter) {
    Json.Obj json = Json.object().with("type", parameter.type().toString());
    if (parameter instanceof Parameter.Numeric numeric) {
      json = json.with("default", Json.of(numeric.value()));
      Range range = numeric.range();
      json = range == null ? json : json.with("range", Literal.of(range.min(), range.max()).json());
      json = numeric.color() ? json.with("color", Json.of(true)) : json;
      json = numeric.isStatic() ? json.with("static", Json.of(true)) : json;
    } else if (parameter instanceof Parameter.Texture texture) {
      Sampling sampling = texture.sampling();
      json = texture.path().isEmpty() ? json : json.with("default", texture.path());
      json = json.with("colorSpace", Keywords.of(sampling.colorSpace()));
      json =
          sampling.wrap() == Sampling.DEFAULT.wrap()
              ? json
              : json.with("wrap", Keywords.of(sampling.wrap()));
      json =
          sampling.filter() == Sampling.DEFAULT.filter()
              ? json
              : json.with("filter", Keywords.of(sampling.filter()));
    }
    return json.withAll(parameter.other());
  }
}
