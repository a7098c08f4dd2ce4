package dev.noodler.review.advice;

import static dev.noodler.review.advice.Advice.Kind.PER_VERTEX;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.preview.scene.MeshSource;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PerVertexTest {
  @TempDir Path folder;

  private Sketch noise(double scale) {
    return Sketch.of(
        folder,
        "",
        """
        'n': {'type': 'gradientNoise', 'inputs': {'scale': %s}},
        'it': {'type': 'expression', 'code': 'n * (1 + 0.1 * frac(u * 9))', 'inputs': {'n': 'n', 'u': 'uv.out.y'}}
        """
            .formatted(scale));
  }

  @Test
  void broadNoiseMovesWithNearlyTheSamePicture() {
    Sketch before = noise(0.6);
    Advice advice = before.only(PER_VERTEX);

    Sketch after = before.following(advice);

    assertThat(advice.nodes()).containsExactly("n");
    assertThat(after.cycles()).isLessThan(before.cycles() / 3);
    assertThat(after.distanceTo(before, MeshSource.Shape.SPHERE)).isPositive().isLessThan(0.005);
  }

  @Test
  void fineNoiseStays() {
    assertThat(noise(8).advice(PER_VERTEX)).isEmpty();
  }

  @Test
  void aThresholdWouldShowTheError() {
    Sketch broad = noise(0.6);
    Graph cut = broad.graph().withNode("it", Node.of("step").withInput("x", Wire.parse("n")));

    assertThat(new Sketch(broad.file(), cut).advice(PER_VERTEX)).isEmpty();
  }

  @Test
  void aMaterialThatIsMadeForAQuadHasNoVerticesToSpare() {
    Sketch broad = noise(0.6);
    Graph onQuad =
        broad.graph().withOther(Json.object().with("preview", Json.object().with("mesh", "quad")));

    assertThat(new Sketch(broad.file(), onQuad).advice(PER_VERTEX)).isEmpty();
  }
}
