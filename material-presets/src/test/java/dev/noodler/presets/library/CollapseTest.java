package dev.noodler.presets.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.noodler.codegen.eval.Environment;
import dev.noodler.codegen.eval.Evaluator;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.lower.GraphLowering;
import dev.noodler.codegen.node.Subgraph;
import dev.noodler.codegen.program.Program;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Collapse;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.nodes.library.NodeLibrary;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CollapseTest {
  private static final NodeLibrary BUILT_IN = NodeLibrary.builtIn();
  private static final int COLLAPSES_OF_A_PRESET = 4;

  /** Gives each uniform, attribute and image values of its own, so that no mix-up can hide. */
  private record Somewhere(int seed) implements Environment {
    @Override
    public Value read(Operator.Read source, Type type) {
      Random random = new Random(31L * source.toString().hashCode() + seed);
      random.nextDouble();
      return Value.generate(type, i -> 0.1 + 0.8 * random.nextDouble());
    }

    @Override
    public Texels texture(Operator.Read source) {
      double phase = read(source, Type.FLOAT).get(0);
      return new Texels() {
        @Override
        public Value sample(Value at) {
          return Value.generate(
              Type.FLOAT4,
              i -> 0.5 + 0.4 * Math.sin(9 * phase + i + 3 * at.get(0) + 5 * at.get(1)));
        }

        @Override
        public int size(int axis) {
          return 16;
        }
      };
    }
  }

  /** The colour, the vertex's place and whether it is discarded, at a few points. */
  private static List<String> picture(Graph graph, NodeLibrary nodes) {
    Program program =
        GraphLowering.lower(
                TypeChecker.check(graph, nodes).result().orElseThrow(), nodes, true, null)
            .orElseThrow();
    return IntStream.range(0, 2)
        .mapToObj(
            seed -> {
              Evaluator evaluator = new Evaluator(new Somewhere(seed));
              Function<Expr, Value> values = program.evaluate(evaluator);
              return values.apply(program.color())
                  + " "
                  + values.apply(program.clipPosition())
                  + " "
                  + evaluator.discarded();
            })
        .toList();
  }

  private static Graph reread(Graph graph) {
    return GraphFiles.parse(GraphFiles.format(graph)).orElseThrow();
  }

  private static Graph graph(String members) {
    return GraphFiles.parse(("{'format': 1, " + members + "}").replace('\'', '"')).orElseThrow();
  }

  private static Result<Collapse.Collapsed> collapse(Graph graph, String... ids) {
    return Collapse.of(graph, TypeChecker.check(graph, BUILT_IN), Set.of(ids), "part", "part_1");
  }

  static List<Path> presets() {
    return MaterialLibrary.of(Presets.folder()).materials().orElseThrow().stream()
        .filter(file -> GraphFiles.load(file).orElseThrow().instance() == null)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("presets")
  void collapsingAnySelectionAgainAndAgainLeavesThePictureAsItWas(Path file) {
    Random random = new Random(Folders.stem(file).hashCode());
    NodeLibrary nodes = MaterialLibrary.of(file).nodes();
    Graph graph = GraphFiles.load(file).orElseThrow();
    List<String> expected = picture(graph, nodes);
    int done = 0;
    while (done < COLLAPSES_OF_A_PRESET) {
      double share = 0.05 + 0.3 * random.nextDouble();
      Set<String> chosen =
          graph.nodes().keySet().stream()
              .filter(id -> random.nextDouble() < share)
              .collect(Collectors.toSet());
      String type = "part" + done;
      Optional<Collapse.Collapsed> collapsed =
          Collapse.of(graph, TypeChecker.check(graph, nodes), chosen, type, type + "_1").value();
      if (collapsed.isPresent()) {
        Result<Subgraph> made =
            Subgraph.of(type, Path.of(type), reread(collapsed.get().subgraph()), nodes);
        nodes = nodes.with(List.of(made.orElseThrow()));
        graph = reread(collapsed.get().graph());

        assertThat(picture(graph, nodes)).as("after collapsing %s", chosen).isEqualTo(expected);
        done++;
      }
    }
  }

  @Test
  void parametersStayOutsideAndBecomePinsWithTheirValuesAndRanges() {
    Graph graph =
        graph(
            """
            'parameters': {'gain': {'type': 'float', 'default': 3, 'range': [0, 8]}},
            'nodes': {
              'g': {'type': 'parameter', 'name': 'gain'},
              'uv': {'type': 'uv'},
              'scaled': {'type': 'multiply', 'inputs': {'a': 'uv.out.x', 'b': 'g'}},
              'wave': {'type': 'sin', 'inputs': {'x': 'scaled'}},
              'bent': {'type': 'add', 'inputs': {'a': 'wave', 'b': 'uv.out.y'}},
              'end': {'type': 'unlitOutput', 'inputs': {'color': 'bent'}}
            }""");

    Collapse.Collapsed collapsed = collapse(graph, "g", "scaled", "bent", "end").orElseThrow();

    assertThat(collapsed.graph().nodes()).containsOnlyKeys("g", "uv", "part_1", "end");
    assertThat(collapsed.graph().parameters()).isEqualTo(graph.parameters());
    Signature pins =
        Subgraph.of("part", Path.of("part"), collapsed.subgraph(), BUILT_IN)
            .orElseThrow()
            .signature();
    assertThat(pins.inputs())
        .extracting(InputPin::name, InputPin::fallback, InputPin::range)
        .containsExactlyInAnyOrder(
            tuple("gain", new Fallback.Constant(Literal.of(3)), new Range(0, 8)),
            tuple("uv", new Fallback.FromNode("uv"), null));
    assertThat(pins.outputs()).extracting(OutputPin::name).containsExactly("out");
  }

  @Test
  void aPortalThatIsPartedFromItsReaderBecomesAPinAndAVisibleWire() {
    Graph graph =
        graph(
            """
            'nodes': {
              'uv': {'type': 'uv'},
              'spot': {'type': 'portalIn', 'inputs': {'in': 'uv'}},
              'far': {'type': 'portalOut', 'inputs': {'in': 'spot'}},
              'end': {'type': 'unlitOutput', 'inputs': {'color': 'far.out.xyx'}}
            }""");

    Collapse.Collapsed collapsed = collapse(graph, "uv", "spot").orElseThrow();

    assertThat(collapsed.graph().node("far"))
        .contains(Node.of("reroute").withInput("in", Wire.parse("part_1")));
  }

  @Test
  void aBrokenNodeOrNothingButParametersIsRefused() {
    Graph graph = graph("'nodes': {'odd': {'type': 'nonesuch'}, 'end': {'type': 'unlitOutput'}}");

    assertThat(collapse(graph, "odd").diagnostics())
        .singleElement()
        .asString()
        .startsWith("odd: error: has no types yet");
    assertThat(collapse(graph, "end").diagnostics())
        .singleElement()
        .asString()
        .contains("stay outside");
  }
}
