package dev.noodler.conformance.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.conformance.random.RandomMaterial;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Value;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.nodes.library.UserNodes;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Shot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A material that a test puts together, with nodes of its own if it likes. */
public final class Sketch {
  private final NodeLibrary library;
  private final Map<String, Node> nodes = new HashMap<>();
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private RenderState state = RenderState.DEFAULT;

  /** The source may have neither errors nor warnings. */
  public Sketch(String cg) {
    List<Diagnostic> problems = new ArrayList<>();
    library = NodeLibrary.builtIn().with(UserNodes.nodesOf(new CgSource("own.cg", cg), problems));
    assertThat(problems).isEmpty();
  }

  public Wire add(String id, Node node) {
    nodes.put(id, node);
    return new Wire(id, "", "");
  }

  public Wire add(Node node) {
    return add(node.type() + "_" + nodes.size(), node);
  }

  public Wire parameter(String name, Parameter parameter) {
    parameters.put(name, parameter);
    return add(Node.parameter(name));
  }

  public Wire parameter(Value value) {
    return parameter("p" + parameters.size(), Parameter.Numeric.of(value));
  }

  /** An expression of {@code x}, {@code y} and {@code z}, as far as it has inputs. */
  public Wire formula(String code, Input... inputs) {
    Node node = Node.expression(code);
    for (int i = 0; i < inputs.length; i++) {
      node = node.withInput("xyz".substring(i, i + 1), inputs[i]);
    }
    return add(node);
  }

  /** Shows each colour in one row of a picture that is as high as there are colours. */
  public Wire rows(List<Wire> colors) {
    Wire row = formula("floor(x.y * " + colors.size() + ")", add(Node.of("screenPosition")));
    Wire shown = plain(colors.get(0));
    for (int i = 1; i < colors.size(); i++) {
      shown = formula("x == " + i + " ? y : z", row, plain(colors.get(i)), shown);
    }
    return shown;
  }

  /** Mere numbers, which no conversion of spaces touches. */
  private Wire plain(Wire color) {
    return formula("x.zyx", formula("x.zyx", color));
  }

  public Sketch showingBothFaces() {
    state = state.withCull(RenderState.Cull.NONE);
    return this;
  }

  /** The graph that shows a colour unlit. */
  public Compilation compile(Wire color, Target target) {
    return compile(Node.of("unlitOutput").withInput("color", color), target);
  }

  public Compilation compile(Node output, Target target) {
    return attempt(output, CompileOptions.of(target)).orElseThrow();
  }

  public Result<Compilation> attempt(Node output, CompileOptions options) {
    Graph graph =
        Graph.EMPTY
            .withParameters(parameters)
            .withNodes(nodes)
            .withNode("(result)", output)
            .withState(state);
    return TypeChecker.check(graph, library)
        .result()
        .flatMap(checked -> Compilation.of(checked, library, options));
  }

  /** The quad, with the textures of random materials at hand. */
  public static Shot quad(Compilation compilation, int size) {
    return Shot.of(compilation.shader(), RandomMaterial.folder())
        .withMesh(MeshSource.Shape.QUAD)
        .withSize(size, size);
  }
}
