package dev.noodler.graph.edit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns constants into parameters, and back. */
final class Promotion {
  /** In canvas units, from a node to the column before it. */
  private static final int COLUMN = 210;

  private Promotion() {}

  static Result<Graph> promote(Graph graph, CheckReport report, String id, String pin) {
    Optional<Parameter> parameter = parameterFor(graph, report, id, pin);
    if (parameter.isEmpty()) {
      return Result.failure(
          Diagnostic.error(
              Place.pin(id, pin), "has no constant to make a parameter of. Set a value first."));
    }
    String name = ParameterEdits.freshName(graph, pin);
    String reader = Names.free(name, name + "_", graph.nodes()::containsKey);
    Graph promoted =
        graph
            .withParameter(name, parameter.get())
            .withNode(reader, Node.parameter(name))
            .withNode(id, graph.node(id).orElseThrow().withInput(pin, new Wire(reader, "", "")));
    return Result.of(placedBefore(promoted, reader, id));
  }

  static Optional<Parameter> parameterFor(Graph graph, CheckReport report, String id, String name) {
    Optional<InputPin> found = pin(report, id, name);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    InputPin pin = found.get();
    Node node = graph.node(id).orElseThrow();
    if (pin.type() instanceof PinType.Fixed fixed && fixed.type() instanceof Type.Sampler sampler) {
      return node.inputs().containsKey(name)
          ? Optional.empty()
          : Optional.of(
              new Parameter.Texture(sampler, "", Sampling.DEFAULT, Json.object())
                  .withHelp(pin.help()));
    }
    boolean picks = !pin.choices().isEmpty();
    return constant(report, id, node, pin)
        .map(
            value ->
                Parameter.Numeric.of(value)
                    .withRange(picks ? new Range(0, pin.choices().size() - 1) : pin.range())
                    .withColor(pin.color() && value.size() >= 3)
                    // A mode that is compiled in leaves no code for the others, and a static
                    // switch takes nothing else.
                    .withStatic(picks || value.type().equals(Type.BOOL))
                    .withHelp(picks ? numbered(pin.choices()) : pin.help()));
  }

  static Result<Graph> demote(Graph graph, CheckReport report, String name) {
    if (!(graph.parameters().get(name) instanceof Parameter.Numeric parameter)) {
      return Result.failure(
          Diagnostic.error(Place.parameter(name), "only a number can become a constant."));
    }
    Map<String, Node> nodes = new HashMap<>(graph.nodes());
    for (Map.Entry<String, Node> node : graph.nodes().entrySet()) {
      String id = node.getKey();
      for (Map.Entry<String, Input> input : node.getValue().inputs().entrySet()) {
        String pin = input.getKey();
        if (input.getValue() instanceof Wire wire
            && graph.node(wire.node()).filter(from -> from.reads(name)).isPresent()) {
          Optional<Literal> literal =
              carried(parameter.value(), wire).flatMap(value -> written(value, report, id, pin));
          if (literal.isEmpty()) {
            return Result.failure(
                Diagnostic.error(
                    Place.pin(id, pin),
                    "a constant here would not be the "
                        + parameter.type()
                        + " that it gets now. Make the parameter static instead."));
          }
          nodes.put(id, requireNonNull(nodes.get(id)).withInput(pin, literal.get()));
        }
      }
    }
    return Result.of(ParameterEdits.remove(graph.withNodes(nodes), name));
  }

  private static Optional<Value> constant(CheckReport report, String id, Node node, InputPin pin) {
    Input input = node.inputs().get(pin.name());
    if (input == null && pin.fallback() instanceof Fallback.SameAs same) {
      return pin(report, id, same.pin()).flatMap(other -> constant(report, id, node, other));
    }
    if (input == null && pin.fallback() instanceof Fallback.Constant fallback) {
      input = fallback.literal();
    }
    return input instanceof Literal literal ? read(literal, pin.type()) : Optional.empty();
  }

  private static Optional<Value> read(Literal literal, PinType type) {
    return type instanceof PinType.Fixed fixed
        ? literal.as(fixed.type())
        : literal.ownType().flatMap(literal::as);
  }

  /** The literal, if the pin would read it as the same kind of number. */
  private static Optional<Literal> written(Value value, CheckReport report, String id, String pin) {
    PinType type = pin(report, id, pin).map(InputPin::type).orElse(PinType.Open.ANY);
    Literal literal = Literal.of(value);
    return read(literal, type)
        .filter(found -> type instanceof PinType.Fixed || found.type().equals(value.type()))
        .map(found -> literal);
  }

  private static Optional<Value> carried(Value value, Wire wire) {
    if (wire.swizzle().isEmpty()) {
      return Optional.of(value);
    }
    return value.type() instanceof Type.Vector vector
        ? Swizzle.parse(wire.swizzle())
            .filter(picks -> picks.fits(vector.width()))
            .map(
                picks ->
                    Value.generate(vector.withWidth(picks.width()), i -> value.get(picks.get(i))))
        : Optional.empty();
  }

  private static Optional<InputPin> pin(CheckReport report, String id, String name) {
    return report.signature(id).stream()
        .flatMap(signature -> signature.inputs().stream())
        .filter(pin -> pin.name().equals(name))
        .findFirst();
  }

  private static String numbered(List<String> choices) {
    return IntStream.range(0, choices.size())
        .mapToObj(i -> i + " is " + choices.get(i))
        .collect(joining(", ", "", "."));
  }

  /** Puts a new node in the column before another one, and in its frame. */
  private static Graph placedBefore(Graph graph, String id, String other) {
    Graph framed = FrameEdits.beside(graph, id, other);
    Position beside = graph.layout().get(other);
    return beside == null
        ? framed
        : Edits.move(framed, Map.of(id, new Position(beside.x() - COLUMN, beside.y())));
  }
}
