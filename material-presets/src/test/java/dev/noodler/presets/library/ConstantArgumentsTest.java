package dev.noodler.presets.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.diagnostic.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a constant does to a helper or a loop that stays a call. */
class ConstantArgumentsTest {
  private static final String SUM =
      """
      struct Terms { float plain; float wavy; bool squared; };
      static float term(Terms terms, float x) {
        if (terms.squared) { return x * x; }
        return terms.plain * x + terms.wavy * sin(x);
      }
      /// @param mode [choices sum|product]
      float series(float x, float plain, float wavy, bool squared, int mode) {
        Terms terms = {plain, wavy, squared};
        float result = mode;
        for (int i = 1; i <= 3; i++) {
          if (mode == 0) { result += term(terms, x * i); } else { result *= exp(x); }
        }
        return result;
      }
      """;

  @TempDir Path folder;

  @Test
  void aTermThatIsSwitchedOffLeavesNoCodeInsideALoop() {
    Result<Compilation> built = series("'plain': 3, 'wavy': 0");

    assertThat(Bench.text(built, Stage.VERTEX))
        .contains("for (")
        .doesNotContain("sin(", "exp(", "Terms", "if (");
    // What is left is affine in u, which is 0.25, and so the loop runs per vertex.
    assertThat(Bench.color(built)[0]).isCloseTo(3 * 0.25 * (1 + 2 + 3), within(1e-6));
  }

  @Test
  void aConstantFieldOfAStructChoosesTheBranch() {
    Result<Compilation> built = series("'plain': 3, 'wavy': 2, 'squared': true");

    assertThat(Bench.text(built, Stage.FRAGMENT)).doesNotContain("sin(", "if (");
    assertThat(Bench.color(built)[0]).isCloseTo(0.0625 * (1 + 4 + 9), within(1e-6));
  }

  @Test
  void aChoiceKeepsOnlyItsOwnSide() {
    Result<Compilation> built = series("'plain': 3, 'wavy': 2, 'mode': 1");

    assertThat(Bench.text(built, Stage.FRAGMENT)).doesNotContain("sin(", "term");
    assertThat(Bench.color(built)[0]).isCloseTo(Math.exp(0.75), within(1e-5));
  }

  @Test
  void aChoiceThatIsNotOnTheListIsRefusedWithTheList() {
    assertThat(new Bench(folder).messages(series("'mode': 2")))
        .containsExactly(
            "m.noodle: s.mode: error: expects int, but the value is 2. Choose one of 0 (sum), 1 (product).");
  }

  @Test
  void aParameterThatTheFunctionAssignsIsNotFolded() {
    Bench bench = new Bench(folder);
    bench.write(
        "nodes/n.cg",
        "float grow(float x, int n) { for (int i = 0; i < 3; i++) { x *= n; n++; } return x; }");

    Result<Compilation> built =
        bench.build(
            "",
            "'uv': {'type': 'uv'}, 'g': {'type': 'grow', 'inputs': {'x': 'uv.out.x', 'n': 1}}, "
                + Bench.output("g"));

    assertThat(Bench.color(built)[0]).isEqualTo(0.25 * 1 * 2 * 3);
  }

  private Result<Compilation> series(String inputs) {
    Bench bench = new Bench(folder);
    bench.write("nodes/series.cg", SUM);
    return bench.build(
        "",
        "'uv': {'type': 'uv'}, 's': {'type': 'series', 'inputs': {'x': 'uv.out.x', "
            + inputs
            + "}}, "
            + Bench.output("s"));
  }
}
