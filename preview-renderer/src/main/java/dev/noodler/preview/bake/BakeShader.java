package dev.noodler.preview.bake;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.node.NodeDefinitions;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Split;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An unlit material that shows one output of a graph: grey for a scalar, and with 0 for a blue and
 * 1 for an alpha that the value lacks.
 *
 * @param channels how wide the value is
 */
record BakeShader(Shader shader, int channels) {
  // No id in a file has a dot, so these two are free.
  private static final String VALUE = ".value";
  private static final String OUTPUT = ".output";

  private static final List<String> AS_RGBA =
      List.of("float4((float3)x, 1)", "float4(x, 0, 1)", "float4(x, 1)", "(float4)x");

  private static final CompileOptions OPTIONS =
      CompileOptions.of(Target.GLSL330).withSplit(Split.OFF);

  static Result<BakeShader> compile(Graph graph, NodeDefinitions nodes, Bake bake) {
    return ParameterEdits.override(graph, bake.overrides())
        .flatMap(changed -> feeding(changed, nodes, bake.node()))
        .flatMap(part -> channels(part, nodes, bake).flatMap(n -> show(part, nodes, bake, n)));
  }

  static boolean isOutput(Node node, Graph graph, NodeDefinitions nodes) {
    return nodes
        .find(node.type())
        .flatMap(type -> type.signature(node, graph).value())
        .filter(Signature::isMaterialOutput)
        .isPresent();
  }

  /** The graph with only the wire's node and what that reads. */
  private static Result<Graph> feeding(Graph graph, NodeDefinitions nodes, Wire wire) {
    Node end = graph.nodes().get(wire.node());
    if (end == null) {
      return refuse(
          wire, "there is no such node." + Spelling.hint(wire.node(), graph.nodes().keySet()));
    }
    if (isOutput(end, graph, nodes)) {
      return refuse(wire, "it is the material's output. Name a node that is wired into it.");
    }
    Map<String, Node> kept = new HashMap<>();
    Deque<Wire> waiting = new ArrayDeque<>(List.of(wire));
    while (!waiting.isEmpty()) {
      String id = waiting.pop().node();
      Node node = graph.nodes().get(id);
      if (node != null && kept.put(id, node) == null) {
        waiting.addAll(node.wires());
      }
    }
    return Result.of(graph.withNodes(kept).withState(RenderState.DEFAULT));
  }

  private static Result<Integer> channels(Graph part, NodeDefinitions nodes, Bake bake) {
    Graph probed = part.withNode(VALUE, Node.expression("x").withInput("x", bake.node()));
    var checked = TypeChecker.checkPart(probed, nodes, List.of(VALUE)).result();
    if (!checked.isOk()) {
      return Result.failure(
          checked.diagnostics().stream()
              .map(
                  problem ->
                      problem.place() instanceof Place.InGraph at && at.node().equals(VALUE)
                          ? refusal(bake.node(), problem.message())
                          : problem)
              .toList());
    }
    Type type = checked.orElseThrow().node(VALUE).outputs().get(0).type();
    if (!(type instanceof Type.Vector)) {
      return refuse(bake.node(), "it is a " + type + ", and a texel holds one to four numbers.");
    }
    if (bake.encoding().normal() && type.size() != 3) {
      return refuse(bake.node(), "it is a " + type + ", and a normal is a float3.");
    }
    return Result.of(type.size());
  }

  private static Result<BakeShader> show(
      Graph part, NodeDefinitions nodes, Bake bake, int channels) {
    Graph material =
        part.withNode(VALUE, Node.expression(AS_RGBA.get(channels - 1)).withInput("x", bake.node()))
            .withNode(
                OUTPUT,
                Node.of("unlitOutput")
                    .withInput("color", new Wire(VALUE, "out", "rgb"))
                    .withInput("alpha", new Wire(VALUE, "out", "a")));
    return TypeChecker.check(material, nodes)
        .result()
        .flatMap(checked -> Compilation.of(checked, nodes, OPTIONS))
        .map(compilation -> new BakeShader(compilation.shader(), channels));
  }

  private static <T> Result<T> refuse(Wire wire, String why) {
    return Result.failure(refusal(wire, why));
  }

  private static Diagnostic refusal(Wire wire, String why) {
    return Diagnostic.error(Place.WHOLE, "\"" + wire + "\" cannot be baked: " + why);
  }
}
