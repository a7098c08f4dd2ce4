package dev.noodler.review.advice;

import static dev.noodler.review.advice.Advice.Kind.REPEATED_IN_BRANCHES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepeatedInBranchesTest {
  private static final String SIDES =
      """
      'left': {'type': 'compare', 'inputs': {'a': 'uv.out.x'}},
      'turned': {'type': 'rotate', 'inputs': {'angle': 1}},
      'one': {'type': 'fractalNoise2D', 'inputs': {'scale': 3}},
      'two': {'type': 'fractalNoise2D', 'inputs': {'uv': 'turned', %s}},
      'red': {'type': 'multiply', 'inputs': {'a': 'one', 'b': [1, 0, 0]}},
      'pick': {'type': 'select', 'inputs': {'condition': 'left', 'a': 'red', 'b': 'two'}},
      'it': {'type': 'add', 'inputs': {'a': 'pick', 'b': %s}}
      """;

  @TempDir Path folder;

  @Test
  void twoSidesShareOneNoiseAndKeepThePicture() {
    Sketch before = Sketch.of(folder, "", SIDES.formatted("'roughness': 0.7", 0));
    Advice advice = before.only(REPEATED_IN_BRANCHES);

    Sketch after = before.following(advice);

    assertThat(advice.nodes()).containsExactly("one", "two", "pick");
    assertThat(after.graph().nodes()).doesNotContainKey("two");
    assertThat(after.cycles()).isLessThan(0.7 * before.cycles());
    assertThat(after.distanceTo(before)).isLessThan(1e-4);
  }

  @Test
  void threeOfFourChoicesShareOne() {
    Sketch before =
        Sketch.of(
            folder,
            "",
            """
            'i': {'type': 'multiply', 'inputs': {'a': 'uv.out.x', 'b': 4}},
            'a': {'type': 'fractalNoise2D', 'inputs': {'scale': 3}},
            'b': {'type': 'fractalNoise2D', 'inputs': {'scale': 5}},
            'd': {'type': 'fractalNoise2D', 'inputs': {'seed': 2}},
            'it': {'type': 'choose', 'inputs': {'index': 'i', 'a': 'a', 'b': 'b', 'c': 0.5, 'd': 'd'}}
            """);

    Sketch after = before.following(before.only(REPEATED_IN_BRANCHES));

    assertThat(after.cycles()).isLessThan(0.5 * before.cycles());
    assertThat(after.distanceTo(before)).isLessThan(1e-4);
  }

  @Test
  void aNodeThatIsAlsoUsedElsewhereOrDiffersInACountIsLeftAlone() {
    assertThat(
            Sketch.of(folder, "", SIDES.formatted("'seed': 1", "'two'"))
                .advice(REPEATED_IN_BRANCHES))
        .isEmpty();
    assertThat(
            Sketch.of(folder, "", SIDES.formatted("'octaves': 2", 0)).advice(REPEATED_IN_BRANCHES))
        .isEmpty();
  }

  @Test
  void aFunctionCalledInEachBranchOfCgSavesAboutWhatCallingItOnceDoes() {
    Sketch.writeNodes(
        folder,
        """
        static float waves(float2 p) {
          float sum = 0;
          for (int i = 1; i < 9; i++) sum += sin(p.x * i + cos(p.y * i + sum));
          return sum;
        }
        float twice(float2 uv) { if (uv.x < 0.5) return waves(uv * 3); return waves(uv.yx); }
        float moded(float2 uv, bool on) { if (on) return waves(uv * 3); return waves(uv.yx); }
        float once(float2 uv) { return waves(uv.x < 0.5 ? uv * 3 : uv.yx); }
        """);
    Sketch twice = Sketch.of(folder, "", "'it': {'type': 'twice', 'inputs': {'uv': 'uv'}}");
    Sketch once = Sketch.of(folder, "", "'it': {'type': 'once', 'inputs': {'uv': 'uv'}}");

    Advice advice = twice.only(REPEATED_IN_BRANCHES);

    double saved = twice.cycles() - once.cycles();
    assertThat(advice.title()).isEqualTo("\"it\" calls waves in 2 branches");
    assertThat(advice.saving().fragment()).isCloseTo(saved, within(0.2 * saved));
    Sketch perDraw =
        Sketch.of(
            folder,
            "'on': {'type': 'bool', 'default': true}",
            "'it': {'type': 'moded', 'inputs': {'uv': 'uv', 'on': 'on'}}");
    assertThat(perDraw.advice(REPEATED_IN_BRANCHES)).isEmpty();
    assertThat(once.advice(REPEATED_IN_BRANCHES)).isEmpty();
  }
}
