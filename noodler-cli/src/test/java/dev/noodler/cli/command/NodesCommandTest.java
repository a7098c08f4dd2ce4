package dev.noodler.cli.command;

import static dev.noodler.cli.command.Noodler.quietly;
import static dev.noodler.cli.command.Noodler.run;
import static dev.noodler.cli.command.Noodler.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NodesCommandTest {
  private static final String OWN =
      """
      /// Gives a * b, <twice>.
      /// @category Own
      /// @also Doubler, Times Two
      /// @param size  [1..4] How large.
      /// @param shape [choices round|square]
      /// @param at    [world point, default position]
      /// @param front [default frontFacing, hidden]
      /// @param less  Less.
      float twice(float2 size = 2, int shape = 1, float3 at, bool front, out float less) {
        less = size.x;
        return 2 * size.x;
      }
      """;

  @TempDir Path folder;

  @Test
  void theManualsPageIsUpToDate() throws IOException {
    Path page = Path.of(System.getProperty("noodler.root"), "docs/nodes.md");

    assertThat(Files.readAllLines(page))
        .withFailMessage("docs/nodes.md is stale. Run: ./noodler nodes --markdown > docs/nodes.md")
        .isEqualTo(quietly("nodes", "--markdown").lines().toList());
  }

  @Test
  void aLibrarysNodeGetsASectionInWhichItsHelpStaysText() {
    write(folder.resolve("nodes/own.cg"), OWN);

    assertThat(quietly("nodes", "--markdown", "--library", folder))
        .contains("| Own | [twice](#twice) |")
        .contains(
            """
            ### twice

            Gives a \\* b, \\<twice>. Elsewhere: *Doubler, Times Two*.

                float2 size = 2, int shape = square, float3 at = <position> -> float out, float less

            - `size` (1 to 4): How large.
            - `shape` (0 round, 1 square)
            - `at` (world point)
            - Output `less`: Less.
            """);
  }

  @Test
  void jsonGivesChoicesAndOtherNames() {
    write(folder.resolve("nodes/own.cg"), OWN);

    assertThat(quietly("nodes", "--json", "--library", folder).lines())
        .filteredOn(line -> line.contains("{\"name\": \"twice\""))
        .singleElement()
        .asString()
        .contains(
            "\"aliases\": [\"Doubler\", \"Times Two\"]", "\"choices\": [\"round\", \"square\"]");
  }

  @Test
  void twoFormatsAreWrongUsage() {
    assertThat(run("nodes", "--json", "--markdown").exit()).isEqualTo(2);
  }

  @Test
  void evalTakesAChoiceByNameAndACurvesSettings() {
    assertThat(quietly("eval", "blend", "base=0.5", "layer=0.5", "mode=screen")).contains("0.75");
    assertThat(run("eval", "gradient", "shape=oval").errors())
        .containsExactly(
            "gradient.shape: error: there is no choice \"oval\". It has: linear, radial, angular, diamond.");
    assertThat(
            quietly(
                "eval",
                "curve",
                "t=0.25",
                "interpolation=smooth",
                "keys=[{\"at\": 0, \"value\": 0}, {\"at\": 1, \"value\": 32}]"))
        .contains("{\"out\": 5}");
    assertThat(run("eval", "curve", "keys=[]").errors())
        .singleElement()
        .asString()
        .startsWith("curve.keys: error: must be an array of one or more");
  }
}
