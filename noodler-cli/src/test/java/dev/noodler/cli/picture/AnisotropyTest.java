package dev.noodler.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a stretched lobe does to the environment. The sun's lobe has value cases. */
class AnisotropyTest {
  @Test
  void theMirroredHorizonBlursOnlyWhenTheStretchCrossesIt() {
    try (Easel easel = new Easel()) {
      double round = sharpness(easel, "0", "[0, 1, 0]");

      assertThat(sharpness(easel, "1", "[1, 0, 0]")).isGreaterThan(round);
      assertThat(sharpness(easel, "1", "[0, 1, 0]")).isLessThan(round);
    }
  }

  /** The largest step between rows down the middle of a metal ball, in the sky's blue. */
  private static double sharpness(Easel easel, String anisotropy, String direction) {
    String nodes =
        """
        'way': {'type': 'worldSpace', 'inputs': {'vector': %s}},
        'end': {'type': 'litOutput', 'inputs': {'metallic': 1, 'roughness': 0.4, 'shadow': 0, 'anisotropy': %s, 'anisotropyDirection': 'way.vector'}}
        """
            .formatted(direction, anisotropy);
    Shot shot = Easel.shot("", nodes).withScene(Scene.DAYLIGHT);
    double[] blue = easel.draw(shot.withPreview(shot.preview().withFloor(Preview.Floor.OFF)), 2);
    int side = (int) Math.sqrt(blue.length);
    return IntStream.range(side / 3, 2 * side / 3)
        .map(row -> row * side + side / 2)
        .mapToDouble(i -> Math.abs(blue[i + side] - blue[i]))
        .max()
        .orElseThrow();
  }
}
