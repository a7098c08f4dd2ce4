package dev.noodler.codegen.node;

import dev.noodler.codegen.front.CgFunction;
import dev.noodler.codegen.front.CgParameter;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the signature of a node from its function's header and doc comment. */
final class CgSignatures {
  /** The node that feeds a parameter with this semantic and type, as it would in a Cg program. */
  private static final Map<String, String> SEMANTICS =
      Map.of(
          "TEXCOORD float2",
          "uv",
          "TEXCOORD0 float2",
          "uv",
          "POSITION float3",
          "objectPosition",
          "NORMAL float3",
          "objectNormal",
          "COLOR float4",
          "vertexColor",
          "COLOR0 float4",
          "vertexColor");

  private CgSignatures() {}

  /** Nothing if the function cannot be a node, which a warning then explains. */
  static Optional<Signature> read(CgFunction function, List<Diagnostic> problems) {
    DocComment doc = new DocComment(function.docs(), problems);
    List<CgParameter> pins =
        Stream.of(
                function.result().stream(),
                function.parameters().stream(),
                function.uniforms().stream())
            .flatMap(each -> each)
            .toList();
    Optional<String> obstacle = obstacle(pins, doc);
    if (obstacle.isPresent()) {
      problems.add(
          Diagnostic.warning(
              function.place(),
              function.name()
                  + " is not a node, since "
                  + obstacle.get()
                  + ". If it is a helper, make it static."));
      return Optional.empty();
    }
    List<InputPin> inputs = new ArrayList<>();
    List<OutputPin> outputs = new ArrayList<>();
    Map<String, DocComment.Entry> unused = new LinkedHashMap<>(doc.pins());
    for (CgParameter pin : pins) {
      PinNotes notes =
          new PinNotes(
              unused.remove(pin.name().equals(OutputPin.MAIN) ? DocComment.RETURN : pin.name()),
              pin.name(),
              pin.declaredType().equals(Type.FLOAT3),
              problems);
      PinType type = pin.generic() ? PinType.Open.FLOAT_N : new PinType.Fixed(pin.declaredType());
      if (pin.direction().reads()) {
        inputs.add(notes.input(pin.name(), type, fallback(pin, notes)));
      }
      if (pin.direction().writes() && doc.tag("@output").isEmpty()) {
        outputs.add(notes.output(pin.name(), type));
      }
    }
    List<String> names = pins.stream().map(CgParameter::name).toList();
    unused.forEach(
        (name, entry) ->
            problems.add(
                Diagnostic.warning(
                    entry.place(),
                    function.name()
                        + " has no pin \""
                        + name
                        + "\" to describe."
                        + Spelling.hint(name, names))));
    return Optional.of(
        new Signature(
            doc.tag("@name").orElse(function.name()),
            doc.tag("@category").orElse("Custom"),
            doc.help(),
            PinNotes.checked(inputs, function.place(), problems),
            outputs,
            doc.aliases()));
  }

  private static Optional<String> obstacle(List<CgParameter> pins, DocComment doc) {
    List<Type> wireTypes = Type.wireTypes();
    List<Type> outputs =
        pins.stream()
            .filter(pin -> pin.direction().writes())
            .map(CgParameter::declaredType)
            .toList();
    if (outputs.isEmpty()) {
      return Optional.of("it has no output");
    }
    if (doc.tag("@output").isPresent() && !outputs.equals(List.of(Type.FLOAT4))) {
      return Optional.of("an @output gives one float4 and nothing else");
    }
    if (pins.stream().map(CgParameter::name).distinct().count() < pins.size()) {
      return Optional.of("two of its pins would have one name");
    }
    return pins.stream()
        .filter(pin -> !wireTypes.contains(pin.declaredType()))
        .findFirst()
        .map(pin -> "no wire can carry a " + pin.declaredType());
  }

  private static Fallback fallback(CgParameter pin, PinNotes notes) {
    Type type = pin.declaredType();
    if (notes.fallback != null) {
      return notes.fallback;
    }
    if (pin.initial() != null) {
      return new Fallback.Constant(Literal.of(pin.initial().value()));
    }
    String node = SEMANTICS.get(pin.semantic().toUpperCase(Locale.ROOT) + " " + type);
    return node != null ? new Fallback.FromNode(node) : Fallback.neutral(type);
  }
}
