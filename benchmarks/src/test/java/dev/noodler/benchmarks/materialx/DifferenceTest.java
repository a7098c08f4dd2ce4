package dev.noodler.benchmarks.materialx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.preview.image.LinearImage;
import java.util.List;
import org.junit.jupiter.api.Test;

class DifferenceTest {
  private static Difference of(float ours, float reference) {
    return Difference.of(pixel(ours), pixel(reference));
  }

  private static List<LinearImage> pixel(float alpha) {
    return List.of(new LinearImage(1, 1, new float[] {0, 0, 0, alpha}));
  }

  @Test
  void twoLevelsOf255AreAllowedAndThreeAreNot() {
    assertThat(of(0.5f + 1.9f / 255, 0.5f).agrees()).isTrue();
    assertThat(of(0.5f + 3f / 255, 0.5f).agrees()).isFalse();
  }

  @Test
  void valuesThatAScreenWouldClampStillDiffer() {
    assertThat(of(2, 3).agrees()).isFalse();
    assertThat(of(-0.1f, -0.2f).agrees()).isFalse();
  }

  @Test
  void ourNanIsWrongButTheReferencesIsNotCompared() {
    assertThat(of(Float.NaN, 1).agrees()).isFalse();
    assertThat(of(1, Float.NaN).pixels()).isZero();
  }
}
