package dev.noodler.review.advice;

import static dev.noodler.review.advice.Advice.Kind.BAKE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.preview.scene.MeshSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseBakesTest {
  private static final String PANNED =
      """
      'far': {'type': 'pan', 'inputs': {'speed': [-1.3, 2.1]}},
      'it': {'type': 'fractalNoise2D', 'inputs': {'uv': 'far', 'octaves': 2, 'scale': 3, 'tiling': %s}}
      """;
  private static final String STILL =
      "'it': {'type': 'fractalNoise2D', 'inputs': {'octaves': 2, 'scale': 3}}";

  @TempDir Path folder;

  private Sketch baked(Sketch before, double tolerance) {
    Sketch after = before.following(before.only(BAKE));
    assertThat(after.distanceTo(before)).isLessThan(tolerance);
    assertThat(after.cycles()).isLessThan(before.cycles() / 2);
    assertThat(after.advice(BAKE)).isEmpty();
    return after;
  }

  private static Parameter.Texture image(Sketch sketch) {
    return (Parameter.Texture) List.copyOf(sketch.graph().parameters().values()).get(0);
  }

  @Test
  void noiseOfTheUvBecomesAnImageWithTheSamePicture() {
    Sketch after = baked(Sketch.of(folder, "", STILL), 0.008);

    assertThat(after.graph().nodes()).containsOnlyKeys("itBaked", "itImage", "result", "uv");
    assertThat(image(after).path()).isEqualTo("sketch-it.png");
  }

  @Test
  void tilingNoiseKeepsMovingFarOutsideTheImage() {
    Sketch after = baked(Sketch.of(folder, "", PANNED.formatted(true)), 0.008);

    assertThat(after.graph().nodes()).containsKey("far");
    assertThat(image(after).sampling().wrap()).isEqualTo(Sampling.Wrap.REPEAT);
  }

  @Test
  void whatScalesAndWarpsTheUvIsBakedWithIt() {
    Sketch before =
        Sketch.of(
            folder,
            "",
            """
            'wide': {'type': 'tile', 'inputs': {'tiling': 3, 'offset': -1}},
            'warp': {'type': 'fractalNoise2D', 'inputs': {'octaves': 2, 'scale': 1}},
            'bent': {'type': 'add', 'inputs': {'a': 'wide', 'b': 'warp'}},
            'it': {'type': 'fractalNoise2D', 'inputs': {'uv': 'bent', 'octaves': 2, 'scale': 1}}
            """);

    assertThat(baked(before, 0.008).graph().nodes()).doesNotContainKeys("wide", "warp", "bent");
  }

  @Test
  void severalOutputsShareAnImageAndKeepValuesOutsideZeroToOne() {
    Sketch before =
        Sketch.of(
            folder,
            "",
            """
            'n': {'type': 'simplexNoise2D', 'inputs': {'scale': 2}},
            'it': {'type': 'expression', 'code': 'float3(s, h)', 'inputs': {'s': 'n.slope.yx', 'h': 'n'}}
            """);
    float[] picture = before.picture(MeshSource.Shape.QUAD);
    DoubleSummaryStatistics values =
        IntStream.range(0, picture.length).mapToDouble(i -> picture[i]).summaryStatistics();
    assertThat(values.getMin()).isLessThan(-1);
    assertThat(values.getMax()).isGreaterThan(1.5);

    baked(before, 0.008 * (values.getMax() - values.getMin()));
  }

  @Test
  void noFileIsOverwrittenAndNoNameLeavesTheFolder() throws IOException {
    Sketch plain = Sketch.of(folder, "", STILL);
    Sketch before =
        new Sketch(plain.file(), Edits.rename(plain.graph(), "it", "/a b").orElseThrow());
    Files.writeString(folder.resolve("sketch-_a_b.png"), "mine");

    Sketch after = before.following(before.only(BAKE));

    assertThat(folder.resolve("sketch-_a_b.png")).hasContent("mine");
    assertThat(image(after).path()).isEqualTo("sketch-_a_b-2.png");
  }

  @Test
  void movingNoiseThatDoesNotTileIsLeftToTheArtist() {
    Advice advice = Sketch.of(folder, "", PANNED.formatted(false)).only(BAKE);

    assertThat(advice.text()).contains("tiling");
    assertThat(advice.remedy()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'it': {'type': 'fractalNoise'}",
        "'it': {'type': 'fractalNoise2D', 'inputs': {'roughness': 'amount'}}",
        "'t': {'type': 'time'}, 'it': {'type': 'fractalNoise2D', 'inputs': {'seed': 't'}}",
        "'it': {'type': 'fractalNoise2D', 'inputs': {'scale': 400}}",
        "'v': {'type': 'voronoi2D'}, 'it': {'type': 'negate', 'inputs': {'x': 'v.color'}}",
        "'n': {'type': 'fractalNoise2D'}, 'it': {'type': 'expression', 'code': 'ddx(h)', 'inputs': {'h': 'n'}}"
      })
  void whatAnImageCannotStandInForIsLeftAlone(String nodes) {
    assertThat(Sketch.of(folder, "'amount': {'type': 'float', 'default': 0.5}", nodes).advice(BAKE))
        .isEmpty();
  }

  @Test
  void aBakeThatWouldBlurAnEdgeIsRefusedAndWritesNothing() {
    Sketch.writeNodes(
        folder,
        """
        float stripes(float2 uv) {
          float sum = 0;
          for (int i = 0; i < 8; i++) sum += sin(uv.y * i + cos(uv.x * i + sum)) / 16;
          return sum + step(0.5, frac(uv.x * 2.3 + uv.y * 1.1));
        }
        """);
    Sketch sketch = Sketch.of(folder, "", "'it': {'type': 'stripes', 'inputs': {'uv': 'uv'}}");

    Result<Remedy.Edit> result = sketch.prepare(sketch.only(BAKE));

    assertThat(result.isOk()).isFalse();
    assertThat(result.diagnostics().toString()).contains("would blur");
    assertThat(folder).isDirectoryNotContaining("glob:**.png");
  }
}
