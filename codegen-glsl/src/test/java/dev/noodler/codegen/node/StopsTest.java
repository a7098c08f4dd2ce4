package dev.noodler.codegen.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.type.Value;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StopsTest {
  private static Result<Stops> read(Stops.Kind kind, String settings) {
    return Stops.read(
        kind, (Json.Obj) JsonDocument.parse(settings.replace('\'', '"')).orElseThrow().root());
  }

  @Test
  void stopsComeInOrderOfPlaceAndTiesAsTheyWereWritten() {
    Stops stops =
        read(
                Stops.Kind.CURVE,
                "{'keys': [{'at': 1, 'value': 7}, {'at': 0.5, 'value': 3}, {'at': 0.5, 'value': 2}]}")
            .orElseThrow();

    assertThat(stops.stops())
        .extracting(stop -> stop.value().get(0))
        .containsExactly(3.0, 2.0, 7.0);
  }

  @Test
  void whatIsWrittenReadsBackAndLeavesOtherSettings() {
    Stops stops =
        new Stops(
            Stops.Kind.GRADIENT_RAMP,
            Stops.Interpolation.SMOOTH,
            List.of(new Stops.Stop(0.1f, Value.floats(4, 0.3, 0, 0.5))));

    Node node = stops.writeTo(Node.of("gradientRamp").withSetting("stage", "vertex"));

    assertThat(node.settings().toString().replace('"', '\''))
        .isEqualTo(
            "{'stage': 'vertex', 'interpolation': 'smooth',"
                + " 'stops': [{'at': 0.1, 'color': [4, 0.3, 0, 0.5]}]}");
    assertThat(Stops.read(stops.kind(), node.settings()).orElseThrow()).isEqualTo(stops);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'stops': []}                                | stops | must be an array of one or more
      {'stops': 'red'}                             | stops | must be an array of one or more
      {'stops': [0.5]}                             | stops | entry 1 is 0.5. Write it like {"at"
      {'stops': [{'at': 0, 'color': 1}, {'at': 1}]} | stops | entry 2 is {"at": 1}. Write it like
      {'stops': [{'at': 0, 'color': [1, 0]}]}      | stops | Write it like
      {'stops': [{'at': [0, 1], 'color': 1}]}      | stops | Write it like
      {'stops': [{'at': 0, 'color': 1, 'alpha': 0}]} | stops | Write it like
      {'stops': [{'at': 1e30, 'color': 1}]}        | stops | between -1e9 and 1e9
      {'interpolation': 'cubic'}                   | interpolation | is "cubic". Use one of: linear, smooth, constant.
      {'interpolation': 1}                         | interpolation | is 1. Use one of
      """)
  void aBadSettingIsNamedWithTheWayOut(String settings, String setting, String message) {
    assertThat(read(Stops.Kind.GRADIENT_RAMP, settings).diagnostics())
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.place()).isEqualTo(Place.pin("", setting));
              assertThat(found.message()).contains(message);
            });
  }
}
