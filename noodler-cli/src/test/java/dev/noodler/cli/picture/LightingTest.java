package dev.noodler.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.type.Value;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code litOutput} draws. An {@code ao} of 0 leaves the sun as the only light. */
class LightingTest {
  private static final int SIZE = 96;
  private static final int ALPHA = 3;

  @AutoClose private static final Renderer RENDERER = Renderer.open().orElseThrow();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.7, 0.5, 1.2})
  void aMattSurfaceFollowsLambertsLawButForBurleysTerm(double turn) {
    Shot shot =
        quad("'baseColor': [0.8, 0.4, 0.2], 'specular': 0, 'ao': 0, 'roughness': 0.045")
            .withObjectTransform(new Matrix4f().rotateY((float) turn));
    Value sun = Scene.STUDIO.sunDirection();
    double cosine = Math.max(0, sun.get(0) * Math.sin(turn) + sun.get(2) * Math.cos(turn));
    LinearImage image = draw(shot);
    double[] albedo = {0.8, 0.4, 0.2};
    // On a smooth surface it only takes up to half, for each of the light and the view.
    double burley =
        (1 - 0.5 * Math.pow(1 - cosine, 5)) * (1 - 0.5 * Math.pow(1 - Math.cos(turn), 5));
    for (int channel = 0; channel < 3; channel++) {
      assertThat((double) image.get(SIZE / 2, SIZE / 2, channel))
          .isCloseTo(
              albedo[channel] * Scene.STUDIO.sunColor().get(channel) * cosine * burley,
              within(5e-3));
    }
  }

  @Test
  void aMetalTintsItsHighlightAndPlasticDoesNot() {
    String red = "'baseColor': [0.9, 0.1, 0.1], 'roughness': 0.2, 'ao': 0, 'metallic': ";
    assertThat(highlightRedness(red + 1)).isCloseTo(9, within(1.2));
    assertThat(highlightRedness(red + 0)).isCloseTo(1, within(0.2));
  }

  @Test
  void roughnessWidensAndDimsTheHighlight() {
    long lastArea = 0;
    double lastPeak = Double.MAX_VALUE;
    for (double roughness : new double[] {0.2, 0.4, 0.6, 0.8}) {
      double[] light =
          channel(draw(sphere("'metallic': 1, 'ao': 0, 'roughness': " + roughness)), 1);
      double peak = max(light);
      long area = Arrays.stream(light).filter(value -> value > peak / 2).count();
      assertThat(area).isGreaterThan(2 * lastArea);
      assertThat(peak).isLessThan(lastPeak / 2);
      lastArea = area;
      lastPeak = peak;
    }
  }

  @Test
  void emissiveLightIsAddedAsItIs() {
    LinearImage plain = draw(quad("'ao': 0.5"));
    LinearImage glowing = draw(quad("'ao': 0.5, 'emissive': [0, 2, 4]"));
    for (int channel = 0; channel < 3; channel++) {
      double added = 2.0 * channel;
      double[] expected = Arrays.stream(channel(plain, channel)).map(x -> x + added).toArray();
      assertThat(channel(glowing, channel)).containsExactly(expected, within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'normal': [0, 0, 0]",
        "'movedNormal': [0, 0, 0]",
        "'vertexNormal': [0, 0, 0]",
        "'normal': [0, 0, -1]",
        "'normal': 'overLong'",
        "'roughness': 0, 'metallic': 1",
        "'baseColor': [-1, 0, 9], 'roughness': -1, 'metallic': 2, 'specular': -1, 'ao': -1"
      })
  void oddInputsGiveFiniteLightThatIsNeverNegative(String inputs) {
    LinearImage image = draw(sphere(inputs));
    assertThat(max(channel(image, ALPHA))).isEqualTo(1);
    for (int channel = 0; channel < 3; channel++) {
      assertThat(Arrays.stream(channel(image, channel)))
          .allMatch(value -> Double.isFinite(value) && value >= 0);
    }
  }

  @Test
  void aBackFaceIsLitAsAFrontFaceInItsPlaceWouldBe() {
    Shot front = quad("'roughness': 0.4");
    Shot back = front.withObjectTransform(new Matrix4f().rotateY((float) Math.PI));
    assertThat(channel(draw(back), 0)).containsExactly(channel(draw(front), 0), within(1e-3));
  }

  @Test
  void plainNumbersTiltTheNormalInTangentSpace() {
    // A quarter turn takes the quad's tangent from +x to +y.
    Shot shot =
        quad("'baseColor': 1, 'specular': 0, 'ao': 0, 'roughness': 0.045, 'normal': [0.6, 0, 0.8]")
            .withObjectTransform(new Matrix4f().rotateZ((float) Math.PI / 2));
    Value sun = Scene.STUDIO.sunDirection();
    double expected = (0.6 * sun.get(1) + 0.8 * sun.get(2)) * Scene.STUDIO.sunColor().get(0);
    assertThat((double) draw(shot).get(SIZE / 2, SIZE / 2, 0)).isCloseTo(expected, within(1e-2));
  }

  /** Red over green at the highlight, under a sun made white. */
  private double highlightRedness(String inputs) {
    LinearImage image = draw(sphere(inputs));
    Value sun = Scene.STUDIO.sunColor();
    return (max(channel(image, 0)) / sun.get(0)) / (max(channel(image, 1)) / sun.get(1));
  }

  private Shot quad(String inputs) {
    return sphere(inputs).withMesh(MeshSource.Shape.QUAD);
  }

  private Shot sphere(String inputs) {
    String text =
        """
        {'format': 1, 'state': {'cull': 'none'}, 'nodes': {
          'overLong': {'type': 'unpackNormal', 'inputs': {'color': [1, 1, 0], 'strength': 4}},
          'result': {'type': 'litOutput', 'inputs': {%s}}}}
        """
            .formatted(inputs);
    Graph graph = GraphFiles.parse(text.replace('\'', '"')).orElseThrow();
    Path file = folder.resolve("lit.noodle");
    Shader shader =
        MaterialLibrary.of(file).build(file, graph, Target.GLSL330).shader().orElseThrow();
    return Shot.of(shader, folder).withSize(SIZE, SIZE);
  }

  private static LinearImage draw(Shot shot) {
    return RENDERER.linear(shot).join().orElseThrow();
  }

  private static double[] channel(LinearImage image, int channel) {
    return IntStream.range(0, SIZE * SIZE)
        .mapToDouble(i -> image.get(i % SIZE, i / SIZE, channel))
        .toArray();
  }

  private static double max(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }
}
