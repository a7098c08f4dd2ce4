package dev.noodler.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.GraphFiles;
import org.junit.jupiter.api.Test;

/** What the fuzzer has found, cut down. */
class FindingsTest {
  @Test
  void halfOfASurrogatePairIsSavedAsItWasRead() {
    String text = "{\"format\": 1, \"name\": \"a\\ud800 \\udc00 \\ud83d\\ude00\", \"nodes\": {}}";

    String saved = GraphTarget.stored(GraphFiles.format(GraphFiles.parse(text).orElseThrow()));

    assertThat(saved).contains("\"a\\ud800 \\udc00 " + Character.toString(0x1F600) + "\"");
    GraphTarget.fuzzerTestOneInput(text.getBytes(UTF_8));
    EffectTarget.fuzzerTestOneInput(
        "{\"format\": 1, \"help\": \"\\ud800\", \"emitters\": []}".getBytes(UTF_8));
  }
}
