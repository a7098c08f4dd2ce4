package dev.noodler.cli.command;

import static dev.noodler.cli.command.Noodler.quietly;
import static dev.noodler.cli.command.Noodler.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderPreviewTest {
  @TempDir Path folder;

  private Path showing(String node, String preview) {
    return Noodler.write(
        folder.resolve("a.noodle"),
        "{'format': 1, 'preview': "
            + preview
            + ", 'nodes': {'n': {'type': '"
            + node
            + "'}, 'out': {'type': 'unlitOutput', 'inputs': {'color': 'n'}}}}");
  }

  private double[] corner(Path file, String... options) throws IOException {
    Path out = folder.resolve("a.pfm");
    quietly(
        Stream.concat(Stream.of("render", file, "--out", out, "--size", 4), Stream.of(options))
            .toArray());
    Pfm image = Pfm.read(out);
    return IntStream.range(0, 3).mapToDouble(channel -> image.get(0, 0, channel)).toArray();
  }

  @Test
  void renderStartsFromTheFilesPreviewAndOptionsOverrideIt() throws IOException {
    Path file =
        showing(
            "cameraPosition",
            "{'mesh': 'quad', 'camera': {'distance': 2, 'target': [0.25, 0, 0]}}");
    assertThat(corner(file)).containsExactly(0.25, 0, 2);
    assertThat(corner(file, "--camera", "target=0,-0.25,0,distance=1"))
        .containsExactly(0, -0.25, 1);
    assertThat(
            corner(
                showing("playerPosition", "{'mesh': 'quad', 'player': [1, 2, 3]}"),
                "--player",
                "-4,5,6"))
        .containsExactly(-4, 5, 6);
  }

  @Test
  void theQuadFillsTheFrameWhateverTheFileSays() throws IOException {
    Path file =
        showing(
            "position",
            "{'mesh': 'quad', 'floor': true, 'exposure': 3, 'camera': {'yaw': 1, 'distance': 9}}");
    assertThat(corner(file, "--mesh", "quad"))
        .containsExactly(new double[] {-0.75, -0.75, 0}, within(1e-5));
  }

  @Test
  void anOptionTakesTheFloorAwayOrBringsIt() throws IOException {
    assertThat(corner(showing("position", "{'scene': 'furnace', 'floor': true}"), "--no-floor"))
        .containsOnly(1);
    assertThat(corner(showing("position", "{'scene': 'furnace'}"), "--floor")[0]).isLessThan(0.7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --scene  | noon      | one of: studio, daylight, sunset, night, furnace
          --time   | NaN       | "--time" cannot be "NaN"
          --sun    | pitch=45  | "--sun pitch" cannot be 45
          --wind   | force=3   | Use one of: direction, intensity
          --player | 1,2       | three numbers
          """)
  void aWrongOptionIsWrongUsage(String option, String value, String message) {
    Noodler result =
        run("render", showing("position", "{}"), "--out", folder.resolve("a.png"), option, value);
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  @Test
  void checkAndRenderReportAWrongPreviewBesideTheGraphsFaults() {
    Path file = showing("nonsense", "{'exposure': 'bright'}");
    for (Noodler result :
        new Noodler[] {run("check", file), run("render", file, "--out", folder.resolve("a.png"))}) {
      assertThat(result.exit()).isEqualTo(1);
      assertThat(result.err()).contains("nonsense", file + ": error: \"preview.exposure\"");
    }
  }
}
