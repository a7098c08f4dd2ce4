package dev.noodler.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Value;
import dev.noodler.presets.library.Presets;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.Shot;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What the scene and effect nodes do over a whole picture of the preview's real scene. */
class EffectNodesTest {
  private static final int SIZE = 96;

  /** It fills the frame from 4 m away, and stands on the floor. */
  private static final String SHEET = "'mesh': 'quad', 'floor': true";

  /** A millimetre under the mesh. */
  private static final double FLOOR = -1.001;

  @AutoClose private static final Renderer RENDERER = Renderer.open().orElseThrow();

  @Test
  void aSheetThatShowsTheScenesColourIsInvisibleUntilItsAirIsHot() {
    Shot haze =
        shot(SHEET, "'out': {'type': 'heatDistortion', 'inputs': {'mask': 'x', 'strength': 0.1}}");
    double[] scene = reds(draw(shot(SHEET, "'out': {'type': 'sceneColor'}"), 0));
    Shot clear = shot(SHEET, "'out': {'type': 'expression', 'code': '0'}", "'blend': 'additive'");

    assertThat(changedShare(scene, reds(draw(clear, 0)))).isLessThan(0.01);
    assertThat(changedShare(scene, reds(draw(haze, 0)))).isZero();
    assertThat(changedShare(scene, reds(draw(haze, 1)))).isGreaterThan(0.1);
    assertThat(changedShare(reds(draw(haze, 1)), reds(draw(haze.withTime(0.2), 1))))
        .isGreaterThan(0.1);
  }

  @Test
  void theFadesMeasureHowFarTheFloorIsBehindTheSheet() {
    LinearImage image =
        draw(
            shot(
                SHEET,
                """
                'fade': {'type': 'depthFade', 'inputs': {'distance': 2}},
                'glow': {'type': 'intersectionGlow', 'inputs': {'width': 2}},
                'depth': {'type': 'sceneDepth'},
                'out': {'type': 'combine', 'inputs': {'x': 'fade', 'y': 'glow', 'z': 'depth'}}
                """),
            0);

    for (int row = 0; row < 14; row++) {
      // By similar triangles, a ray through the sheet at y meets the floor at a depth of 4 floor /
      // y.
      double gap = 4 * FLOOR / ((row + 0.5) * 2 / SIZE - 1) - 4;
      assertThat((double) image.get(30, row, 0)).isCloseTo(gap / 2, within(0.002));
      assertThat((double) image.get(30, row, 1)).isCloseTo(Math.pow(1 - gap / 2, 2), within(0.004));
      assertThat((double) image.get(30, row, 2)).isCloseTo(4 + gap, within(0.004));
    }
  }

  @Test
  void aDecalLandsOnTheFloorInItsBoxFromAnyCameraAndFrame() {
    Shot shot =
        shot(
            SHEET + ", 'camera': {'yaw': 0.3, 'pitch': 0.8, 'distance': 5}",
            """
            'floor': {'type': 'scenePosition'},
            'box': {'type': 'projectPoint', 'inputs': {'position': 'floor', 'origin': [-0.3, -1, -0.9]}},
            'out': {'type': 'combine', 'inputs': {'x': 'box.mask', 'y': 'box.coords.y'}}
            """);
    LinearImage image = draw(shot.withSize(2 * SIZE, SIZE), 0);

    assertThat(onMesh(image, 1)).hasSizeGreaterThan(2000);
    assertThat(Arrays.stream(onMesh(image, 1)).map(y -> Math.abs(y - 0.5)).max().orElseThrow())
        .isLessThan(0.005);
    // A square metre 6.4 m away and seen from 0.8 rad, with a focal length of 192 pixels.
    double area = Math.sin(0.8) * Math.pow(192 / 6.4, 2);
    assertThat(Arrays.stream(onMesh(image, 0)).sum()).isCloseTo(area, within(0.1 * area));
  }

  @Test
  void howeverHardWaterBendsTheViewItShowsNothingThatIsAboveIt() {
    Shot pool =
        shot(
            "'mesh': 'ground', 'camera': {'yaw': 0.5, 'pitch': 0.5}",
            """
            'bumps': {'type': 'curlNoise2D'},
            'normal': {'type': 'normalFromSlope', 'inputs': {'slope': 'bumps', 'strength': 'x'}},
            'water': {'type': 'waterRefraction', 'inputs': {'normal': 'normal', 'strength': 2}},
            'out': {'type': 'combine', 'inputs': {'x': 'water.bed.y'}}
            """);
    double[] calm = onMesh(draw(pool, 0), 0);
    double[] rough = onMesh(draw(pool, 0.7), 0);

    assertThat(Arrays.stream(calm).min().orElseThrow()).isCloseTo(-1, within(0.01));
    assertThat(changedShare(calm, rough)).isGreaterThan(0.3);
    assertThat(Arrays.stream(rough).max().orElseThrow()).isLessThan(0.01);
  }

  @Test
  void causticsGatherLightIntoLinesWithoutAddingAnyAndTile() {
    Shot shot =
        shot(
                "'mesh': 'quad', 'time': 3",
                """
                'next': {'type': 'tile', 'inputs': {'offset': [1, -1]}},
                'here': {'type': 'caustic', 'inputs': {'scale': 16, 'focus': 'x'}},
                'there': {'type': 'caustic', 'inputs': {'scale': 16, 'focus': 'x', 'uv': 'next'}},
                'out': {'type': 'combine', 'inputs': {'x': 'here', 'y': 'there'}}
                """)
            .withSize(256, 256);

    for (double focus : new double[] {0.3, 0.6, 1}) {
      assertThat(Arrays.stream(reds(draw(shot, focus))).average().orElseThrow())
          .as("the mean at a focus of %s", focus)
          .isCloseTo(1, within(0.04));
    }
    LinearImage sharp = draw(shot, 0.8);
    double[] sorted = Arrays.stream(reds(sharp)).sorted().toArray();
    assertThat(sorted[sorted.length / 2]).isLessThan(0.6);
    assertThat(sorted[sorted.length * 98 / 100]).isGreaterThan(5);
    assertThat(changedShare(reds(sharp), onMesh(sharp, 1))).isLessThan(0.001);
  }

  private static Shot shot(String preview, String nodes) {
    return shot(preview, nodes, "");
  }

  /** An unlit material that shows the node "out", and has a parameter "x". */
  private static Shot shot(String preview, String nodes, String state) {
    String text =
        """
        {'format': 1, 'state': {%s}, 'preview': {%s}, 'parameters': {'x': {'type': 'float'}},
         'nodes': {%s, 'x': {'type': 'parameter', 'name': 'x'},
           'result': {'type': 'unlitOutput', 'inputs': {'color': 'out'}}}}
        """
            .formatted(state, preview, nodes);
    Graph graph = GraphFiles.parse(text.replace('\'', '"')).orElseThrow();
    Path file = Presets.folder().resolve("unsaved.noodle");
    return Shot.of(
            PresetsTest.LIBRARY.build(file, graph, Target.GLSL330).shader().orElseThrow(),
            Presets.folder())
        .withPreview(PreviewFormat.read(file, graph).orElseThrow())
        .withSize(SIZE, SIZE);
  }

  private static LinearImage draw(Shot shot, double x) {
    Map<String, Parameter> values = Map.of("x", Parameter.Numeric.of(Value.floats(x)));
    return RENDERER.linear(shot.withParameters(values)).join().orElseThrow();
  }

  private static double[] reds(LinearImage image) {
    int width = image.width();
    return IntStream.range(0, width * image.height())
        .mapToDouble(i -> image.get(i % width, i / width, 0))
        .toArray();
  }

  /** One channel of the pixels that the mesh covers. */
  private static double[] onMesh(LinearImage image, int channel) {
    int width = image.width();
    return IntStream.range(0, width * image.height())
        .filter(i -> image.get(i % width, i / width, 3) > 0)
        .mapToDouble(i -> image.get(i % width, i / width, channel))
        .toArray();
  }

  private static double changedShare(double[] a, double[] b) {
    assertThat(b).isNotEmpty().hasSameSizeAs(a);
    return IntStream.range(0, a.length).filter(i -> Math.abs(a[i] - b[i]) > 0.01).count()
        / (double) a.length;
  }
}
