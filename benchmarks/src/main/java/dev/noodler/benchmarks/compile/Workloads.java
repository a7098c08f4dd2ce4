package dev.noodler.benchmarks.compile;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.HashMap;
import java.util.Map;

/** The graphs that are timed, and the path that they take. */
public final class Workloads {
  private static final int LANE = 24;

  private Workloads() {}

  /** Lanes that multiply by a constant, add the UV and take the sine in turn, and are summed. */
  public static Graph ladder(int count) {
    Map<String, Node> nodes = new HashMap<>();
    String sum = "uv";
    while (nodes.size() < count) {
      String lane = "uv";
      for (int i = 0; i < LANE; i++) {
        lane = add(nodes, rung(i, lane, nodes.size()));
      }
      sum =
          add(
              nodes,
              Node.of("add").withInput("a", Wire.parse(lane)).withInput("b", Wire.parse(sum)));
    }
    return finish(nodes, sum);
  }

  /** One lane, of so many nodes that with its UV and its output the graph has {@code count}. */
  static Graph chain(int count) {
    Map<String, Node> nodes = new HashMap<>();
    String last = "uv";
    while (nodes.size() < count - 2) {
      last = add(nodes, rung(nodes.size(), last, nodes.size()));
    }
    return finish(nodes, last);
  }

  /** From a graph to GLSL: the type check, lowering, simplifying, the split and the text. */
  static Shader compile(Graph graph) {
    return compilation(graph).shader();
  }

  static Compilation compilation(Graph graph) {
    NodeLibrary nodes = NodeLibrary.builtIn();
    return TypeChecker.check(graph, nodes)
        .result()
        .flatMap(checked -> Compilation.of(checked, nodes, CompileOptions.of(Target.GLSL330)))
        .orElseThrow();
  }

  private static Node rung(int position, String previous, int made) {
    Wire from = Wire.parse(previous);
    return switch (position % 3) {
      case 0 ->
          Node.of("multiply")
              .withInput("a", from)
              .withInput("b", Literal.of(1 + (made + 1) / 4096.0));
      case 1 -> Node.of("add").withInput("a", from).withInput("b", Wire.parse("uv"));
      default -> Node.of("sin").withInput("x", from);
    };
  }

  private static String add(Map<String, Node> nodes, Node node) {
    String id = "n" + nodes.size();
    nodes.put(id, node);
    return id;
  }

  private static Graph finish(Map<String, Node> nodes, String last) {
    nodes.put("uv", Node.of("uv"));
    nodes.put("result", Node.of("unlitOutput").withInput("color", new Wire(last, "out", "xyx")));
    return Graph.EMPTY.withNodes(nodes);
  }
}
