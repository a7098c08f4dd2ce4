package dev.noodler.ui.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Position;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.document.Samples;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InsertionTest {
  private static Graph withLayerAt(int x) {
    return Samples.graph(
        """
        'nodes': {
          'stone': {'type': 'uv'},
          'wet': {'type': 'wetness', 'inputs': {'baseColor': 'stone'}},
          'out': {'type': 'litOutput', 'inputs': {'baseColor': 'wet.baseColor'}}
        },
        'frames': {'end': {'nodes': ['out']}},
        """
            + "'layout': {'stone': [0, 0], 'out': [600, 50], 'wet': ["
            + x
            + ", 300]}");
  }

  @Test
  void aLayerStaysWhereItsWiresRunForwards() {
    assertThat(Insertion.settle(withLayerAt(300), "wet")).isEqualTo(withLayerAt(300));
  }

  @ParameterizedTest
  @ValueSource(ints = {-200, 590})
  void elsewhereItTakesTheOutputsPlaceAndTheOutputMovesOn(int x) {
    Graph graph = Insertion.settle(withLayerAt(x), "wet");

    assertThat(graph.layout().get("wet")).isEqualTo(new Position(600, 50));
    assertThat(graph.layout().get("out").x()).isGreaterThan(600 + Face.WIDTH);
    assertThat(graph.framedNodes()).isEqualTo(Map.of("end", List.of("out", "wet")));
  }
}
