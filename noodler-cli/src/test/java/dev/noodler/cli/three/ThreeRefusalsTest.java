package dev.noodler.cli.three;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.cli.command.Noodler;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What three.js cannot supply is an error at the node that asks for it. */
class ThreeRefusalsTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          reads the picture of the scene behind   | 'c': {'type': 'sceneColor'}
          reads the depth of the scene behind     | 'c': {'type': 'sceneDepth'}
          reads the depth of the scene behind     | 'c': {'type': 'march'}
          reads the scene's height fog            | 'c': {'type': 'mipFog'}
          reads the sun's shadow away from        | 'c': {'type': 'sunShadow', 'inputs': {'position': [0, 1, 0]}}
          reads the sun's shadow away from        | 'c': {'type': 'sunShadow', 'stage': 'vertex'}
          """)
  void aNodeThatReadsWhatThreeLacksIsNamed(String deed, String nodes) {
    Noodler.write(
        scratch.resolve("library/nodes/march.cg"),
        """
        static float look(float at) { return tex2Dlod(nd_sceneDepth, float4(at, 0, 0, 0)).r; }
        float march() { float at = 0; for (int i = 0; i < 64; i++) { if (look(at) < 1) break; at += 0.01; } return at; }""");
    Samples.unlit(scratch.resolve("library"), "odd", "", "", nodes);

    assertRefused("odd.noodle: c: error: this node " + deed);
  }

  @Test
  void soIsOneThatMovesACasterByTheSun() {
    Noodler.material(
        scratch.resolve("library/sunflower.noodle"),
        "",
        "'sun': {'type': 'lightDirection'}, 'out': {'type': 'unlitOutput', 'inputs': {'vertexOffset': 'sun'}}");

    assertRefused(
        "sunflower.noodle: sun: error: this node needs the scene's lights while it casts");
  }

  @Test
  void soIsAParameterThatThreeCannotUpload() {
    Samples.unlit(
        scratch.resolve("library"),
        "wide",
        "",
        "'m': {'type': 'float3x2'}",
        "'m': {'type': 'parameter', 'name': 'm'}, "
            + Samples.expression("mul(m, float2(1, 2))", "m"));

    assertRefused("wide.noodle: m: error: this node needs a uniform matrix that is not square");
  }

  @Test
  void theWayOutThatTheErrorGivesWorks() {
    Samples.unlit(scratch.resolve("library"), "glass", "", "", "'c': {'type': 'sceneColor'}");
    Samples.unlit(scratch.resolve("library"), "paint", "", "", "'c': {'type': 'time'}");
    assertRefused("\"export\": {\"three\": {\"exclude\": [...]}} in noodler.json");

    Noodler.write(
        scratch.resolve("library/noodler.json"),
        "{'export': {'three': {'exclude': ['glass.noodle']}}}");
    Path out = Site.export(scratch.resolve("library"), scratch.resolve("out"));

    assertThat(out.resolve("library.js")).content().contains("paint").doesNotContain("glass");
  }

  private void assertRefused(String error) {
    Path out = scratch.resolve("out");
    Noodler run =
        Noodler.run("export", scratch.resolve("library"), "--target", "three", "--out", out);

    assertThat(run.errors())
        .filteredOn(line -> line.contains("error:"))
        .singleElement()
        .asString()
        .contains(error);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(out.resolve("materials.js")).doesNotExist();
  }
}
