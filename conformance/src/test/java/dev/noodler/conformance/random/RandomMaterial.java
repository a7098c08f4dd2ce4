package dev.noodler.conformance.random;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.node.CgNode;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.nodes.library.UserNodes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A random graph with the nodes that it uses.
 *
 * @param cg the source of its own nodes; empty where all are built in
 */
public record RandomMaterial(long seed, Graph graph, String cg, NodeLibrary nodes) {
  /** The id of the output node. */
  public static final String OUTPUT = "result";

  private static final Literal OFF = new Literal(Json.of(false));

  /** The file of an image of 5 by 3 texels in {@link #folder}. */
  public static final String IMAGE = Textures.NAME;

  /** A material of built-in nodes only. */
  public static RandomMaterial ofBuiltInNodes(long seed) {
    NodeLibrary nodes = NodeLibrary.builtIn();
    return new RandomMaterial(
        seed, new RandomGraph(new Dice(seed), nodes, List.of()).graph(), "", nodes);
  }

  /** A material of built-in nodes and of a random Cg function. */
  public static RandomMaterial withOwnNodes(long seed) {
    Dice dice = new Dice(seed);
    String cg = RandomCg.source(dice, RandomCg.Language.CG);
    List<Diagnostic> problems = new ArrayList<>();
    List<CgNode> own = UserNodes.nodesOf(new CgSource("random.cg", cg), problems);
    if (!problems.isEmpty()) {
      throw new AssertionError("Seed " + seed + ": " + problems + "\n" + cg);
    }
    NodeLibrary nodes = NodeLibrary.builtIn().with(own);
    List<String> names = own.stream().map(node -> node.signature().name()).toList();
    return new RandomMaterial(seed, new RandomGraph(dice, nodes, names).graph(), cg, nodes);
  }

  /** The folder that the paths of its textures are relative to. */
  public static Path folder() {
    return Textures.FOLDER;
  }

  public Compilation compile(CompileOptions options) {
    return TypeChecker.check(graph, nodes)
        .result()
        .flatMap(checked -> Compilation.of(checked, nodes, options))
        .orElseThrow();
  }

  /**
   * Without what one point on the CPU cannot know: its triangle's offsets, the environment,
   * shadows, and how closely a driver decodes sRGB.
   */
  public RandomMaterial pointwise() {
    Map<String, Parameter> parameters = new LinkedHashMap<>(graph.parameters());
    parameters.replaceAll(
        (name, parameter) ->
            parameter instanceof Parameter.Texture texture
                ? texture.withSampling(
                    new Sampling(
                        Sampling.ColorSpace.LINEAR,
                        texture.sampling().wrap(),
                        texture.sampling().filter()))
                : parameter);
    Node output = graph.node(OUTPUT).orElseThrow().withoutInput("vertexOffset");
    return new RandomMaterial(
        seed,
        graph
            .withParameters(parameters)
            .withNode(
                OUTPUT,
                output.type().equals("litOutput")
                    ? output
                        .withInput("ao", Literal.of(0))
                        .withInput("fog", OFF)
                        .withInput("receiveShadows", OFF)
                    : output),
        cg,
        nodes);
  }

  @Override
  public String toString() {
    return "seed " + seed + "\n" + cg + GraphFiles.format(graph);
  }
}
