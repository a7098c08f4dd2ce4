package dev.noodler.conformance.library;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Split;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A material of one built-in node, of which nothing folds away: its numbers are parameters, and all
 * its outputs are shown. Switches, counts and inputs from the mesh keep their defaults.
 */
final class LiveNode {
  private static final NodeLibrary NODES = NodeLibrary.builtIn();
  private static final String ID = "subject";

  /** These have no code of their own, or are one sample of a kind of texture that is not 2D. */
  private static final Set<String> LEFT_OUT =
      Set.of(
          "expression", "parameter", "portalOut", "blankTexture", "cubeTexture", "volumeTexture");

  private LiveNode() {}

  static List<String> types() {
    return NODES.names().stream().filter(type -> !LEFT_OUT.contains(type)).toList();
  }

  static Compilation of(String type) {
    return of(type, signature(type).inputs().stream().map(InputPin::name).toList());
  }

  /** With only some of its pins live. */
  static Compilation of(String type, List<String> pins) {
    Signature signature = signature(type);
    Graph graph = Graph.EMPTY;
    Node node = Node.of(type);
    for (InputPin pin : signature.inputs()) {
      Optional<Parameter> parameter = parameterFor(pin);
      if (pins.contains(pin.name()) && parameter.isPresent()) {
        String name = "live_" + pin.name();
        graph = graph.withParameter(name, parameter.get()).withNode(name, Node.parameter(name));
        node = node.withInput(pin.name(), Wire.parse(name));
      }
    }
    graph = graph.withNode(ID, node);
    CompileOptions options = CompileOptions.of(Target.VULKAN);
    // The split would take a node that reads only parameters out of the fragment stage.
    return signature.isMaterialOutput()
        ? compile(graph, options)
        : compile(showing(graph, signature.outputs()), options.withSplit(Split.OFF));
  }

  private static Optional<Parameter> parameterFor(InputPin pin) {
    Type type = typeOf(pin.type());
    boolean required = pin.fallback() instanceof Fallback.Required;
    if (pin.hidden() || !(required || pin.fallback() instanceof Fallback.Constant)) {
      return Optional.empty();
    }
    if (type instanceof Type.Numeric numeric) {
      return required || numeric.scalar() == Scalar.FLOAT
          ? Optional.of(Parameter.Numeric.of(Value.of(type, 0.5)))
          : Optional.empty();
    }
    return Optional.of(Parameter.Texture.of("", Sampling.DEFAULT));
  }

  private static Graph showing(Graph graph, List<OutputPin> outputs) {
    List<String> terms = outputs.stream().map(LiveNode::asColor).toList();
    Node sum = Node.expression("float3(0, 0, 0) + " + String.join(" + ", terms));
    for (OutputPin pin : outputs) {
      sum = sum.withInput(variable(pin), new Wire(ID, pin.name(), ""));
    }
    return graph
        .withNode("sum", sum)
        .withNode("result", Node.of("unlitOutput").withInput("color", Wire.parse("sum")));
  }

  /** The swizzles make plain numbers, which no conversion of spaces touches. */
  private static String asColor(OutputPin pin) {
    Type type = typeOf(pin.type());
    String name = variable(pin);
    if (type instanceof Type.Matrix) {
      return name + "[0].x";
    }
    return switch (type.size()) {
      case 1 -> name;
      case 2 -> name + ".xyx";
      case 3 -> name + ".zyx";
      default -> name + ".xyz + " + name + ".w";
    };
  }

  private static String variable(OutputPin pin) {
    return "shown_" + pin.name();
  }

  private static Type typeOf(PinType pin) {
    return pin instanceof PinType.Fixed fixed ? fixed.type() : Type.FLOAT3;
  }

  private static Signature signature(String type) {
    return NODES.find(type).orElseThrow().signature();
  }

  private static Compilation compile(Graph graph, CompileOptions options) {
    return TypeChecker.check(graph, NODES)
        .result()
        .flatMap(checked -> Compilation.of(checked, NODES, options))
        .orElseThrow();
  }
}
