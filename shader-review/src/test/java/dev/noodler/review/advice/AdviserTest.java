package dev.noodler.review.advice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.presets.library.MaterialLibrary;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdviserTest {
  @TempDir Path folder;

  private List<Advice> advise(Graph graph) {
    Path file = folder.resolve("a.noodle");
    MaterialLibrary library = MaterialLibrary.of(file);
    return Adviser.advise(library.build(file, graph, Target.GLSL330), library.nodes(), Chip.GCN2);
  }

  @Test
  void brokenPixelsComeFirstAndThenTheLargestSaving() {
    Sketch sketch =
        Sketch.of(
            folder,
            "",
            """
            'a': {'type': 'gradientNoise2D'}, 'b': {'type': 'fractalNoise2D'},
            'it': {'type': 'divide', 'inputs': {'a': 'a', 'b': 'b'}}
            """);

    assertThat(advise(sketch.graph()))
        .map(advice -> advice.nodes().get(0))
        .containsExactly("it", "b", "a");
  }

  @Test
  void aBrokenMaterialHasNone() {
    assertThat(advise(Sketch.of(folder, "", "'it': {'type': 'nothing'}").graph())).isEmpty();
  }

  @Test
  void aChainOfThousandsOfFaultsGivesAShortList() {
    Graph start = Sketch.of(folder, "", "'n0': {'type': 'position'}").graph();
    Map<String, Node> nodes = new HashMap<>(start.nodes());
    int count = 4000;
    for (int i = 1; i <= count; i++) {
      Node node = Node.of(i % 2 == 0 ? "reciprocal" : "sin");
      nodes.put(i == count ? "it" : "n" + i, node.withInput("x", new Wire("n" + (i - 1), "", "")));
    }

    assertThat(advise(start.withNodes(nodes))).hasSize(12);
  }
}
