package dev.noodler.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.graph.model.Node;
import dev.noodler.ui.ramp.Ramp;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawnRampTest {
  private static final String KEYS =
      """
      [{"at": 0, "value": 0.2}, {"at": 0.25, "value": 0.4}, {"at": 0.5, "value": 2},
       {"at": 0.75, "value": 1}, {"at": 0.75, "value": -1}, {"at": 1, "value": 0}]
      """;

  @ParameterizedTest
  @ValueSource(strings = {"linear", "smooth", "constant"})
  void theEditorDrawsTheCurveThatTheNodeComputes(String interpolation) {
    Json keys = JsonDocument.parse(KEYS).orElseThrow().root();
    Node node =
        new Node(
            "curve",
            Map.of(),
            Json.object().with("keys", keys).with("interpolation", interpolation));
    Ramp drawn = Ramp.of(node).orElseThrow();

    for (double t : new double[] {-1, 0.1, 0.3, 0.45, 0.6, 0.75, 0.9, 2}) {
      String out =
          Noodler.quietly(
              "eval", "curve", "keys=" + keys, "interpolation=" + interpolation, "t=" + t);
      Json.Obj result =
          (Json.Obj) ((Json.Arr) JsonDocument.parse(out).orElseThrow().root()).items().get(0);
      assertThat(drawn.at(t).get(0))
          .as("at " + t)
          .isCloseTo(((Json.Num) result.get("out").orElseThrow()).asDouble(), within(1e-5));
    }
  }
}
