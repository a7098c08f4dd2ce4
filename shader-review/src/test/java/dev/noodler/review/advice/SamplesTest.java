package dev.noodler.review.advice;

import static dev.noodler.review.advice.Advice.Kind.DUPLICATE_SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.preview.bake.Bitmap;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesTest {
  @TempDir Path folder;

  private void image(String name, int side, int bits, int seed) {
    Random random = new Random(seed);
    byte[] png = new Bitmap(side, side, 3, bits, (x, y, k) -> random.nextInt(1 << bits)).png();
    AtomicFiles.write(folder.resolve(name), png).orElseThrow();
  }

  /** Samples a.png and another image, and shows a formula of one pin of each. */
  private Sketch pair(String second, String uv, String firstPin, String secondPin) {
    return Sketch.of(
        folder,
        "'one': {'type': 'sampler2D', 'default': 'a.png'}, 'two': {'type': 'sampler2D', 'default': %s}"
            .formatted(second),
        """
        's': {'type': 'texture', 'inputs': {'texture': 'one'}},
        't': {'type': 'texture', 'inputs': {'texture': 'two', 'uv': '%s'}},
        'it': {'type': 'subtract', 'inputs': {'a': 's.%s', 'b': 't.%s'}}
        """
            .formatted(uv, firstPin, secondPin));
  }

  private Sketch sharing(Sketch before) {
    Sketch after = before.following(before.only(DUPLICATE_SAMPLE));
    assertThat(before.estimate().samples()).isEqualTo(2);
    assertThat(after.estimate().samples()).isEqualTo(1);
    assertThat(after.distanceTo(before)).isLessThan(1e-5);
    return after;
  }

  @Test
  void oneImageBehindTwoParametersIsSampledOnce() {
    image("a.png", 8, 8, 1);

    assertThat(sharing(pair("'a.png'", "uv", "rgb", "g")).graph().parameters())
        .containsOnlyKeys("one");
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16})
  void singleChannelsArePackedWithoutLoss(int bits) {
    image("a.png", 8, bits, 1);
    image("b.png", 8, bits, 2);

    Sketch after = sharing(pair("'b.png'", "uv", "b", "rgb.ggg"));

    assertThat(after.graph().parameters()).containsOnlyKeys("packed");
  }

  @Test
  void imagesOfTwoSizesAreNotPacked() {
    image("a.png", 8, 8, 1);
    image("b.png", 4, 8, 2);
    Sketch sketch = pair("'b.png'", "uv", "r", "r");

    assertThat(sketch.prepare(sketch.only(DUPLICATE_SAMPLE)).diagnostics().toString())
        .contains("8 by 8", "4 by 4");
    assertThat(folder.resolve("sketch-packed.png")).doesNotExist();
  }

  @Test
  void samplesThatDifferAreLeftAlone() {
    image("a.png", 8, 8, 1);
    image("b.png", 8, 8, 2);

    assertThat(
            List.of(
                pair("'a.png'", "uv.out.yx", "r", "r"),
                pair("'a.png', 'colorSpace': 'linear'", "uv", "r", "r"),
                pair("'b.png'", "uv", "rgb", "r")))
        .allMatch(sketch -> sketch.advice(DUPLICATE_SAMPLE).isEmpty());
  }
}
