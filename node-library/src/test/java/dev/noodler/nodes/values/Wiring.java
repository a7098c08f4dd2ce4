package dev.noodler.nodes.values;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The node of a case, with its pins fed from parameters. Cases whose inputs have the same types
 * have equal wirings, and so share a shader.
 *
 * @param parameters by name, their types. All wirings draw on the same few names.
 * @param outputs by name, in the node's order
 */
record Wiring(Node node, Map<String, Type> parameters, Map<String, Type> outputs) {
  private static final String ID = "subject";

  /** With {@code folded}, numbers stay literals, so that the compiler does the node's work. */
  static Wiring of(NodeCase given, boolean folded) {
    Wiring literal = wire(given, samplers(given));
    CheckedNode checked = literal.check(given);
    Map<String, Type> types = new TreeMap<>();
    for (String pin : given.inputs().keySet()) {
      types.put(pin, checked.inputs().get(checked.signature().inputIndex(pin)).flow().type());
    }
    Map<String, Type> outputs = new LinkedHashMap<>();
    for (int i = 0; i < checked.outputs().size(); i++) {
      outputs.put(checked.signature().outputs().get(i).name(), checked.outputs().get(i).type());
    }
    Wiring wiring = folded ? literal : wire(given, types);
    return new Wiring(wiring.node, wiring.parameters, outputs);
  }

  boolean isMaterialOutput() {
    return outputs.isEmpty();
  }

  /** By the name of a parameter, what a case sets it to. */
  Json.Obj arguments(NodeCase given) {
    Map<String, Json> arguments = new HashMap<>();
    node.inputs()
        .forEach(
            (pin, input) -> {
              if (input instanceof Wire wire) {
                arguments.put(wire.node(), given.inputs().get(pin));
              }
            });
    return new Json.Obj(arguments);
  }

  /** The graph with this node in it, and the parameters that it reads. */
  Graph addTo(Graph graph, String id) {
    Map<String, Parameter> all = new TreeMap<>(graph.parameters());
    Graph result = graph.withNode(id, node);
    for (Map.Entry<String, Type> each : parameters.entrySet()) {
      all.put(each.getKey(), blank(each.getValue()));
      result = result.withNode(each.getKey(), Node.parameter(each.getKey()));
    }
    return result.withParameters(all);
  }

  /** The type of a parameter, which its name spells. */
  static Type typeOf(String parameter) {
    return Type.named(parameter.substring(0, parameter.indexOf('_'))).orElseThrow();
  }

  /** Zero, or white. */
  static Parameter blank(Type type) {
    return type instanceof Type.Sampler sampler
        ? new Parameter.Texture(sampler, "", Sampling.DEFAULT, Json.object())
        : Parameter.Numeric.of(Value.of(type, 0));
  }

  private CheckedNode check(NodeCase given) {
    CheckReport report = TypeChecker.check(addTo(Graph.EMPTY, ID), NodeLibrary.builtIn());
    return report
        .node(ID)
        .orElseThrow(() -> new AssertionError(given + ": " + report.diagnostics()));
  }

  private static Map<String, Type> samplers(NodeCase given) {
    Map<String, Type> types = new TreeMap<>();
    for (InputPin pin :
        NodeLibrary.builtIn()
            .find(given.node())
            .map(type -> type.signature().inputs())
            .orElse(List.of())) {
      if (pin.type() instanceof PinType.Fixed fixed
          && fixed.type() instanceof Type.Sampler
          && given.inputs().containsKey(pin.name())) {
        types.put(pin.name(), fixed.type());
      }
    }
    return types;
  }

  private static Wiring wire(NodeCase given, Map<String, Type> wired) {
    Map<String, Input> inputs = new HashMap<>();
    given.inputs().forEach((pin, json) -> inputs.put(pin, new Literal(json)));
    Map<String, Type> parameters = new HashMap<>();
    wired.forEach(
        (pin, type) -> {
          String name = type + "_" + Collections.frequency(parameters.values(), type);
          parameters.put(name, type);
          inputs.put(pin, Wire.parse(name));
        });
    return new Wiring(new Node(given.node(), inputs, given.settings()), parameters, Map.of());
  }
}
