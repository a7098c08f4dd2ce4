package dev.noodler.cli.probe;

import dev.noodler.codegen.node.ParticleAttribute;
import dev.noodler.codegen.node.Stops;
import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.check.CheckedInput;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.NodeType;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** One node with each given pin fed from a parameter, and the graphs that read its outputs. */
final class ProbeGraph {
  /** By node type, the names that are settings and no pins. */
  private static final Map<String, List<String>> TEXT_SETTINGS =
      Map.of(
          Node.EXPRESSION,
          List.of(Node.EXPRESSION_CODE),
          ParticleAttribute.TYPE,
          List.of(ParticleAttribute.NAME, Node.PIN_TYPE));

  private static final Sampling AS_STORED =
      new Sampling(Sampling.ColorSpace.LINEAR, Sampling.Wrap.REPEAT, Sampling.Filter.LINEAR);
  private static final String RESULT = "(result)";

  /** An output. A float has 24 bits, so a 32-bit integer is read as two halves. */
  record Output(String name, Type.Numeric type) {
    /** A formula for each number to read, given the output as {@code x}. */
    List<String> formulas() {
      List<String> formulas = new ArrayList<>();
      for (int i = 0; i < type.size(); i++) {
        String part =
            type instanceof Type.Matrix matrix
                ? "x[" + i / matrix.columns() + "][" + i % matrix.columns() + "]"
                : "x[" + i + "]";
        formulas.addAll(
            type.scalar().isInteger()
                ? List.of("uint(" + part + ") >> 16", "uint(" + part + ") & 65535")
                : List.of(part));
      }
      return formulas;
    }

    Value decode(List<Double> numbers) {
      return Value.generate(
          type,
          i ->
              type.scalar().isInteger()
                  ? numbers.get(2 * i) * 65_536 + numbers.get(2 * i + 1)
                  : numbers.get(i));
    }
  }

  private final CheckedNode node;
  private final Graph graph;
  private final Map<String, Parameter> values;

  private ProbeGraph(CheckedNode node, Map<String, Parameter> values) {
    this.node = node;
    this.values = values;
    // The graph holds no values, so that it is the same for every case of the same types.
    Map<String, Parameter> blanks = new TreeMap<>(values);
    blanks.replaceAll(
        (pin, value) ->
            value instanceof Parameter.Texture texture
                ? texture.withPath("")
                : Parameter.Numeric.of(Value.of(value.type(), 0)));
    this.graph = wired(node.node(), blanks);
  }

  static Result<ProbeGraph> of(NodeLibrary nodes, String type, Json.Obj pins) {
    Optional<Signature> signature = nodes.find(type).map(NodeType::signature);
    if (signature.filter(Signature::isMaterialOutput).isPresent()) {
      return Result.failure(
          Diagnostic.error(
              Place.node(type),
              "an output node has no outputs to print. Use \"noodler render\" on a material."));
    }
    Node node = Node.of(type);
    Map<String, Parameter> values = new HashMap<>();
    for (Map.Entry<String, Json> pin : pins.members().entrySet()) {
      Optional<Type.Sampler> sampler = signature.flatMap(found -> samplerType(found, pin.getKey()));
      List<String> choices = signature.map(found -> choices(found, pin.getKey())).orElse(List.of());
      if (TEXT_SETTINGS.getOrDefault(type, List.of()).contains(pin.getKey())) {
        node = node.withSetting(pin.getKey(), pins.text(pin.getKey()).orElse(""));
      } else if (Stops.Kind.of(type).filter(kind -> kind.hasSetting(pin.getKey())).isPresent()) {
        node = new Node(type, node.inputs(), node.settings().with(pin.getKey(), pin.getValue()));
      } else if (pin.getValue() instanceof Json.Text name && !choices.isEmpty()) {
        if (!choices.contains(name.value())) {
          return Result.failure(
              Diagnostic.error(
                  Place.pin(type, pin.getKey()),
                  "there is no choice " + name + ". It has: " + String.join(", ", choices) + "."));
        }
        node = node.withInput(pin.getKey(), Literal.of(choices.indexOf(name.value())));
      } else if (pin.getValue() instanceof Json.Text path && sampler.isPresent()) {
        values.put(
            pin.getKey(),
            new Parameter.Texture(sampler.get(), path.value(), AS_STORED, Json.object()));
      } else {
        node = node.withInput(pin.getKey(), new Literal(pin.getValue()));
      }
    }
    // Checking it with literals first gives each value its pin's type, or a message.
    CheckReport report =
        TypeChecker.check(wired(node, values).withNode(RESULT, Node.of("unlitOutput")), nodes);
    if (report.node(type).isEmpty()) {
      return Result.failure(
          report.diagnostics().stream()
              .map(found -> Diagnostic.error(found.place(), found.message()))
              .toList());
    }
    CheckedNode checked = report.node(type).orElseThrow();
    for (String pin : node.inputs().keySet()) {
      values.put(
          pin,
          Parameter.Numeric.of(
              ((CheckedInput.FromValue)
                      checked.inputs().get(checked.signature().inputIndex(pin)).source())
                  .value()));
    }
    return Result.of(new ProbeGraph(checked, values));
  }

  Map<String, Parameter> values() {
    return values;
  }

  List<Output> outputs() {
    return IntStream.range(0, node.outputs().size())
        .mapToObj(
            i ->
                new Output(
                    node.signature().outputs().get(i).name(),
                    (Type.Numeric) node.outputs().get(i).type()))
        .toList();
  }

  /** Graphs whose colours, three numbers each, spell out an output. */
  List<Graph> readings(Output output) {
    List<String> formulas = new ArrayList<>(output.formulas());
    formulas.addAll(List.of("0", "0"));
    List<Graph> readings = new ArrayList<>();
    for (int i = 0; i + 3 <= formulas.size(); i += 3) {
      Node reader =
          Node.expression("float3(" + String.join(", ", formulas.subList(i, i + 3)) + ")")
              .withInput("x", new Wire(node.id(), output.name(), ""));
      readings.add(
          graph
              .withNode("(reader)", reader)
              .withNode(RESULT, Node.of("unlitOutput").withInput("color", Wire.parse("(reader)"))));
    }
    return readings;
  }

  private static Graph wired(Node node, Map<String, Parameter> parameters) {
    Graph graph = Graph.EMPTY.withParameters(parameters);
    Node fed = node;
    for (String pin : parameters.keySet()) {
      graph = graph.withNode("(pin) " + pin, Node.parameter(pin));
      fed = fed.withInput(pin, new Wire("(pin) " + pin, "", ""));
    }
    return graph.withNode(node.type(), fed);
  }

  private static List<String> choices(Signature signature, String pin) {
    int index = signature.inputIndex(pin);
    return index < 0 ? List.of() : signature.inputs().get(index).choices();
  }

  private static Optional<Type.Sampler> samplerType(Signature signature, String pin) {
    int index = signature.inputIndex(pin);
    return index >= 0
            && signature.inputs().get(index).type() instanceof PinType.Fixed fixed
            && fixed.type() instanceof Type.Sampler sampler
        ? Optional.of(sampler)
        : Optional.empty();
  }
}
