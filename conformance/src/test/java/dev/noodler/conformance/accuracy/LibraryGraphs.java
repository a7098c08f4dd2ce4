package dev.noodler.conformance.accuracy;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.conformance.random.Dice;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Result;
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
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Random graphs of any nodes in the library, with its noises, patterns and loops. Unlike the other
 * random graphs, a seed gives another graph when the library gains a node.
 */
final class LibraryGraphs {
  private static final NodeLibrary LIBRARY = NodeLibrary.builtIn();

  private static final List<Signature> TYPES =
      LIBRARY.names().stream()
          .sorted()
          .map(name -> LIBRARY.find(name).orElseThrow().signature())
          .filter(type -> !type.inputs().isEmpty() && !numbers(type).isEmpty())
          .toList();

  private final Dice dice;
  private final Map<String, Node> nodes = new HashMap<>();
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();

  private LibraryGraphs(Dice dice) {
    this.dice = dice;
  }

  /** Draws again until the nodes fit together, since some need particles or a kind of pin. */
  static Compilation compile(long seed) {
    Dice dice = new Dice(seed);
    while (true) {
      Result<Compilation> drawn =
          TypeChecker.check(new LibraryGraphs(dice).graph(), LIBRARY)
              .result()
              .flatMap(graph -> Compilation.of(graph, LIBRARY, Population.OPTIONS));
      if (drawn.isOk()) {
        return drawn.orElseThrow();
      }
    }
  }

  private Graph graph() {
    Node output = Node.of("unlitOutput").withInput("color", tree(3, 3));
    if (dice.oneIn(3)) {
      output =
          Node.of("litOutput")
              .withInput("baseColor", tree(3, 3))
              .withInput("roughness", tree(1, 2));
      for (InputPin pin : LIBRARY.find("litOutput").orElseThrow().signature().inputs()) {
        Type type = typeOf(pin.type(), 1);
        if (Parts.isFloatVector(type) && !pin.hidden() && dice.oneIn(4)) {
          output = output.withInput(pin.name(), parameter(type));
        }
      }
    }
    add(dice.oneIn(5) ? output.withInput("vertexOffset", tree(3, 2)) : output);
    return Graph.EMPTY.withParameters(parameters).withNodes(nodes);
  }

  /** So many floats, of a node that has at most so many levels of nodes beneath it. */
  private Wire tree(int width, int depth) {
    if (depth == 0) {
      return swizzled(add(Node.of(dice.word("position position normal"))), "out", 3, width);
    }
    Signature type = dice.pick(TYPES);
    Node node = Node.of(type.name());
    boolean first = true;
    for (InputPin pin : type.inputs()) {
      Type wanted = typeOf(pin.type(), width);
      if (pin.hidden() || pin.fallback() instanceof Fallback.FromNode) {
        continue;
      }
      if (wanted instanceof Type.Sampler) {
        node = node.withInput(pin.name(), parameter(Parameter.Texture.of("", Sampling.DEFAULT)));
      } else if (Parts.isFloatVector(wanted)) {
        if (first || dice.oneIn(5)) {
          node = node.withInput(pin.name(), tree(wanted.size(), depth - 1));
        } else if (dice.oneIn(2)) {
          node = node.withInput(pin.name(), parameter(wanted));
        }
        first = false;
      }
    }
    OutputPin pin = dice.pick(numbers(type));
    return swizzled(add(node), pin.name(), typeOf(pin.type(), width).size(), width);
  }

  private static Wire swizzled(String node, String pin, int from, int width) {
    StringBuilder letters = new StringBuilder();
    IntStream.range(0, width).forEach(i -> letters.append("xyzw".charAt(i % from)));
    return new Wire(node, pin, letters.toString());
  }

  private static List<OutputPin> numbers(Signature type) {
    return type.outputs().stream()
        .filter(pin -> Parts.isFloatVector(typeOf(pin.type(), 1)))
        .toList();
  }

  private static Type typeOf(PinType pin, int width) {
    return pin instanceof PinType.Fixed fixed ? fixed.type() : Type.FLOAT.withWidth(width);
  }

  private Wire parameter(Type type) {
    return parameter(Parameter.Numeric.of(Value.of(type, 1)));
  }

  private Wire parameter(Parameter parameter) {
    String name = "p" + parameters.size();
    parameters.put(name, parameter);
    return Wire.parse(add(Node.parameter(name)));
  }

  private String add(Node node) {
    String id = node.type() + "_" + nodes.size();
    nodes.put(id, node);
    return id;
  }
}
