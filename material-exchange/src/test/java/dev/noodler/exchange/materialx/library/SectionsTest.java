package dev.noodler.exchange.materialx.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Graph;
import java.util.List;
import org.junit.jupiter.api.Test;

class SectionsTest {
  private static final String NODES =
      """
      'uv': {'type': 'uv'},
      'both': {'type': 'sin', 'inputs': {'x': 'uv.out.x'}},
      'c1': {'type': 'sin', 'inputs': {'x': 'both'}},
      'c2': {'type': 'sin', 'inputs': {'x': 'c1'}},
      'c3': {'type': 'add', 'inputs': {'a': 'c1', 'b': 'c2'}},
      'r1': {'type': 'cos', 'inputs': {'x': 'both'}},
      'r2': {'type': 'cos', 'inputs': {'x': 'r1'}},
      'r3': {'type': 'cos', 'inputs': {'x': 'r2'}},
      'lone': {'type': 'time'},
      'end': {'type': 'litOutput', 'inputs': {'baseColor': 'c3', 'roughness': 'r3', 'ao': 'lone'}}
      """;

  private static Graph graph(String nodes) {
    return GraphFiles.parse(("{'format': 1, 'nodes': {" + nodes + "}}").replace('\'', '"'))
        .orElseThrow();
  }

  @Test
  void nodesThatServeOnlyOnePinAreFramedUnderItsName() {
    assertThat(Sections.framed(graph(NODES)).frames().values())
        .containsExactly(
            Frame.of("Base Color", List.of("c1", "c2", "c3")),
            Frame.of("Roughness", List.of("r1", "r2", "r3")));
  }

  @Test
  void aGraphOfOnePartOrWithItsOwnFramesGetsNone() {
    Graph single = graph(NODES.replace("'ao': 'lone'", "'ao': 'r3'"));
    Graph own = graph(NODES).withFrame("mine", Frame.of("Mine", List.of("uv")));

    assertThat(Sections.framed(single)).isEqualTo(single);
    assertThat(Sections.framed(own)).isEqualTo(own);
  }
}
