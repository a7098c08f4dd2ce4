package dev.noodler.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.codegen.front.CgFile;
import dev.noodler.codegen.node.CgNode;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.nodes.library.CgSources;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A Cg file, through to its nodes and the shaders of materials that use them. */
public final class CgTarget {
  private static final int MOST_NODES = 3;
  private static final Pattern PLAIN_NAME = Pattern.compile("\\w+\\.cg");

  private CgTarget() {}

  public static void fuzzerInitialize() {
    NodeLibrary.builtIn();
  }

  public static void fuzzerTestOneInput(byte[] input) {
    CgFile file =
        CgFile.parse(new CgSource("fuzz.cg", new String(input, UTF_8)), CgTarget::builtIn);
    List<CgNode> nodes = new ArrayList<>();
    file.functions().stream()
        .filter(function -> function.place().file().equals("fuzz.cg"))
        .forEach(function -> CgNode.of(function, new ArrayList<>()).ifPresent(nodes::add));
    nodes.removeIf(node -> Diagnostic.anyError(node.check()));
    for (CgNode node : nodes.subList(0, Math.min(MOST_NODES, nodes.size()))) {
      NodeLibrary library = NodeLibrary.builtIn().with(List.of(node));
      GraphTarget.compile(using(node.signature(), true), library, input.length);
      GraphTarget.compile(using(node.signature(), false), library, input.length + 1);
    }
  }

  private static Result<CgSource> builtIn(String from, String name) {
    return Optional.of(name)
        .filter(PLAIN_NAME.asMatchPredicate())
        .flatMap(plain -> CgSources.builtIn("noodler/" + plain))
        .map(Result::of)
        .orElseGet(() -> CgSource.Includes.NONE.find(from, name));
  }

  /** A material that shows every output. Unless they are {@code wired}, numbers fold away. */
  private static Graph using(Signature signature, boolean wired) {
    Graph graph = Graph.EMPTY.withNode("uv", Node.of("uv"));
    Node node = Node.of(signature.name());
    for (InputPin pin : signature.inputs()) {
      String id = "p" + graph.nodes().size();
      Type type = pin.type() instanceof PinType.Fixed fixed ? fixed.type() : Type.FLOAT2;
      if (wired && type.equals(Type.FLOAT2)) {
        node = node.withInput(pin.name(), Wire.parse("uv"));
      } else if (wired || type instanceof Type.Sampler) {
        Parameter parameter =
            type instanceof Type.Sampler sampler
                ? new Parameter.Texture(sampler, "", Sampling.DEFAULT, Json.object())
                : Parameter.Numeric.of(Value.generate(type, i -> 1));
        graph = graph.withParameter(id, parameter).withNode(id, Node.parameter(id));
        node = node.withInput(pin.name(), Wire.parse(id));
      }
    }
    StringBuilder code = new StringBuilder("0.5");
    Map<String, Input> wires = new HashMap<>();
    for (OutputPin pin : signature.outputs()) {
      code.append(" + (float) v").append(wires.size());
      wires.put("v" + wires.size(), new Wire("node", pin.name(), ""));
    }
    return graph
        .withNode("node", node)
        .withNode(
            "sum", new Node(Node.EXPRESSION, wires, Node.expression(code.toString()).settings()))
        .withNode("result", Node.of("unlitOutput").withInput("color", Wire.parse("sum")));
  }
}
