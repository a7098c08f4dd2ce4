package dev.noodler.exchange.jme;

import dev.noodler.codegen.shader.Uniform;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A parameter of a definition that comes from the material.
 *
 * @param name what the engine calls it
 * @param source what Noodler calls it
 * @param type the engine's word
 * @param initial for a global of the library's lighting that is a number, its value
 */
record Slot(String name, String source, Kind kind, String type, String initial) {
  /** Where its value comes from. */
  enum Kind {
    PARAMETER,
    CONSTANT,
    GLOBAL
  }

  /** Empty where the engine's files cannot hold its type. */
  static Optional<Slot> of(Uniform.OfParameter uniform) {
    Kind kind =
        uniform.isConstant() ? Kind.CONSTANT : uniform.implied() ? Kind.GLOBAL : Kind.PARAMETER;
    return typeName(uniform.type())
        .map(
            type ->
                new Slot(
                    uniform.identifier().substring(Stages.PREFIX.length()),
                    uniform.name(),
                    kind,
                    type,
                    kind == Kind.GLOBAL && uniform.parameter() instanceof Parameter.Numeric number
                        ? literal(number.value())
                        : ""));
  }

  static Slot read(Json.Obj json) {
    return new Slot(
        json.text("name").orElseThrow(),
        json.text("source").orElseThrow(),
        Kind.valueOf(json.text("kind").orElseThrow()),
        json.text("type").orElseThrow(),
        json.text("initial").orElseThrow());
  }

  Json.Obj describe() {
    return Json.object()
        .with("name", name)
        .with("source", source)
        .with("kind", kind.name())
        .with("type", type)
        .with("initial", initial);
  }

  /** The kind of texture that it is, if it is one. */
  Optional<Type.Sampler> sampler() {
    return Stream.of(Type.Sampler.values())
        .filter(sampler -> typeName(sampler).orElseThrow().equals(type))
        .findFirst();
  }

  /** A value as the engine's files write it. */
  static String literal(Value value) {
    Json json = Json.of(value);
    return (json instanceof Json.Arr array ? array.items() : List.of(json))
        .stream()
            .map(each -> each instanceof Json.Text text ? text.value() : number(each, value.type()))
            .collect(Collectors.joining(" "));
  }

  private static String number(Json component, Type type) {
    return type.equals(Type.INT)
        ? Integer.toString((int) ((Json.Num) component).asDouble())
        : component.toString();
  }

  private static Optional<String> typeName(Type type) {
    return Optional.ofNullable(
        switch (type.toString()) {
          case "bool" -> "Boolean";
          case "int" -> "Int";
          case "float" -> "Float";
          case "float2" -> "Vector2";
          case "float3" -> "Vector3";
          case "float4" -> "Vector4";
          case "sampler2D" -> "Texture2D";
          case "sampler3D" -> "Texture3D";
          case "samplerCUBE" -> "TextureCubeMap";
          default -> null;
        });
  }
}
