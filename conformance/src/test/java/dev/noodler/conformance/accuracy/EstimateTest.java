package dev.noodler.conformance.accuracy;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.cost.Cost;
import dev.noodler.codegen.cost.StageEstimate;
import dev.noodler.codegen.node.CgNode;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.conformance.random.RandomMaterial;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.model.Wire;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.nodes.library.UserNodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Counts that can be read off a source, and sources that are made to take an estimate long. */
class EstimateTest {
  @Test
  void eachNodeHasItsOwnSamplesAndTranscendentals() {
    Node sample = Node.of("texture").withInput("texture", Wire.parse("image"));
    Graph graph =
        Graph.EMPTY
            .withParameters(Map.of("image", Parameter.Texture.of("", Sampling.DEFAULT)))
            .withNodes(
                Map.of(
                    "image", Node.parameter("image"),
                    "flow", sample,
                    "moved", sample.withInput("uv", Wire.parse("flow.rgb.xy")),
                    "wave", Node.of("sin").withInput("x", Wire.parse("moved.rgb")),
                    "result", Node.of("unlitOutput").withInput("color", Wire.parse("wave"))));

    StageEstimate pixels = pixels(graph, NodeLibrary.builtIn());

    assertThat(List.of(pixels.of("flow"), pixels.of("moved"), pixels.of("wave")))
        .extracting(Cost::samples, Cost::dependentSamples, Cost::transcendentals)
        .containsExactly(tuple(1.0, 0.0, 0.0), tuple(1.0, 1.0, 0.0), tuple(0.0, 0.0, 3.0));
    assertThat(pixels.total().interpolators()).isEqualTo(2);
  }

  @Test
  void shortLoopsInsideEachOtherCountEveryTurn() {
    StageEstimate pixels =
        chain(
            1,
            """
            float f(float x) {
              for (int i = 0; i < 2; i++) for (int k = 0; k < 5; k++) x = sin(x * 1.7 + k);
              return x;
            }
            """);

    assertThat(pixels.loops()).isEmpty();
    assertThat(pixels.total().transcendentals()).isEqualTo(10);
  }

  @Test
  void aLongLoopOverAWholeArrayIsUnrolledThoughAnInnerLoopReadsIt() {
    StageEstimate pixels =
        chain(
            1,
            """
            float f(float x) {
              float a[8];
              for (int i = 0; i < 8; i++) a[i] = x * (i + 2);
              for (int i = 0; i < 8; i++) for (int k = 0; k < 30; k++) x = sin(x * x + a[i]);
              return x;
            }
            """);

    assertThat(pixels.loops()).isEmpty();
    assertThat(pixels.total().transcendentals()).isEqualTo(8 * 30);
  }

  @Test
  void theLongestLoopCountsEightTimesAndTellsItsBound() {
    String cg = "float f(float x) { for (int i = 0; i < 65536; i++) x = sin(x); return x; }";

    assertThat(chain(1, cg).loops())
        .extracting(StageEstimate.Loop::node, StageEstimate.Loop::bound)
        .containsExactly(tuple("n0", 65_536));
    assertThat(chain(2000, cg).total().transcendentals()).isEqualTo(2000 * 8);
  }

  @Test
  void thousandsOfEarlyReturnsNeedNoDeepStack() {
    String returns = lines(3000, i -> "if (x < " + i + ") return sin(x + " + i + ");");

    assertThat(chain(1, "float f(float x) {\n" + returns + "return x; }").total().cycles())
        .isPositive();
  }

  @Test
  void millionsOfCallsAreNotWrittenOutAndStillComeOutDear() {
    String levels =
        lines(14, i -> "static float g%d(float x) { return g%d(g%d(x)); }".formatted(i + 1, i, i));
    String cg =
        "static float g0(float x) { return sin(x); }\n"
            + levels
            + "float f(float x) { return g14(x); }";

    assertThat(chain(1000, cg).total().cycles()).isGreaterThan(1000 << 14);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n", "", "\n"));
  }

  /** So many nodes of the function {@code f}, each of which reads the one before. */
  private static StageEstimate chain(int count, String cg) {
    List<Diagnostic> problems = new ArrayList<>();
    List<CgNode> own = UserNodes.nodesOf(new CgSource("f.cg", cg), problems);
    assertThat(problems).isEmpty();
    Map<String, Node> nodes = new HashMap<>(Map.of("uv", Node.of("uv")));
    Wire last = Wire.parse("uv.out.x");
    for (int i = 0; i < count; i++) {
      nodes.put("n" + i, Node.of("f").withInput("x", last));
      last = Wire.parse("n" + i);
    }
    nodes.put("result", Node.of("unlitOutput").withInput("color", last));
    return pixels(Graph.EMPTY.withNodes(nodes), NodeLibrary.builtIn().with(own));
  }

  private static StageEstimate pixels(Graph graph, NodeLibrary nodes) {
    return new RandomMaterial(0, graph, "", nodes)
        .compile(Population.OPTIONS)
        .estimate(Chip.RDNA2)
        .fragment();
  }
}
