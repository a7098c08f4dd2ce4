package dev.noodler.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.type.Value;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.MeshSource.Shape;
import dev.noodler.preview.scene.OrbitCamera;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Wind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Vertex motion, as it shows in pictures. */
class MotionTest {
  /** Odd, so that a pixel's centre is the frame's. */
  private static final int SIZE = 97;

  private static final Path FILE = Presets.folder().resolve("motion.noodle");
  private static final MaterialLibrary LIBRARY = MaterialLibrary.of(Presets.folder());

  /** It blows into the quad's face, and across it. */
  private static final Wind GALE = new Wind(Value.floats(0.6, 0, -0.8), 2, 1, 1, 1);

  private static final Wind CALM = new Wind(Value.floats(1, 0, 0), 0, 1, 1, 1);

  /** The normal of the triangle that is drawn, whatever its vertices say. */
  private static final String FACET = "normalize(cross(ddx(p), ddy(p)))";

  @AutoClose private static final Renderer RENDERER = Renderer.open().orElseThrow();

  @ParameterizedTest
  @ValueSource(strings = {"windSway", "leafFlutter", "clothRipple"})
  void windLeavesThePivotStillAndMovesTheRest(String node) {
    // With nothing baked, the pivot is the middle of the quad. It is seen from one side, so that
    // motion along the normal shows.
    Shot shot =
        moved(Shape.QUAD, node, "", "float3(uv, 0)").withCamera(OrbitCamera.DEFAULT.orbit(0.5, 0));
    LinearImage still = draw(blown(shot, CALM));
    for (double time : new double[] {0.4, 1.5, 7}) {
      LinearImage moving = draw(blown(shot, GALE).withTime(time));
      assertThat(
              new double[] {moving.get(SIZE / 2, SIZE / 2, 0), moving.get(SIZE / 2, SIZE / 2, 1)})
          .containsOnly(new double[] {0.5}, within(1e-4));
      assertThat(changed(still, moving)).hasSizeGreaterThan(SIZE * SIZE / 3);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          QUAD   | windSway      | 'inertia': 0.1
          QUAD   | leafFlutter   | 'ripples': 0.5
          QUAD   | clothRipple   | 'wavelength': 2
          QUAD   | loopTurn      | 'phase': 0.5
          SPHERE | loopScale     | 'from': [1, 0.4, 1], 'to': [1, 0.4, 1]
          GROUND | gerstnerWaves | 'wavelength': 2
          """)
  void normalsTurnWithTheSurface(Shape mesh, String node, String inputs) {
    String code = "distance(n, %s)".formatted(FACET);
    LinearImage image = draw(blown(moved(mesh, node, inputs, code), GALE).withTime(1.5));
    Graph positionsAlone = graph(node, inputs, code, "'movedPosition': 'move.position'");
    LinearImage stale = draw(blown(shot(positionsAlone, mesh), GALE).withTime(1.5));

    assertThat(covered(stale, 0).getAverage()).isGreaterThan(0.15);
    assertThat(covered(image, 0).getAverage()).isLessThan(0.06);
  }

  @ParameterizedTest
  @CsvSource({"wind-foliage, PLANT", "flag, FLAG", "hair-cards, HAIR", "step-morph, GRASS"})
  void withNoWindNothingMoves(String preset, Shape mesh) {
    Shot shot = shot(GraphFiles.load(FILE.resolveSibling(preset + ".noodle")).orElseThrow(), mesh);
    LinearImage calm = draw(blown(shot, CALM));

    assertThat(changed(calm, draw(blown(shot, CALM).withTime(3.3)))).isEmpty();
    assertThat(changed(calm, draw(shot.withTime(3.3)))).hasSizeGreaterThan(SIZE * SIZE / 25);
  }

  @Test
  void billboardsFaceAnyCameraAndStandUprightInIt() {
    String code = "float3(z, normalize(ddx(uv)).x, dot(n, %s))".formatted(FACET);
    Shot shot = moved(Shape.CARDS, "pivotBillboard", "", code);
    for (double[] turn : new double[][] {{0, 0}, {1.57, 0}, {3.14, -0.6}, {-2, 1.57}}) {
      LinearImage image = draw(shot.withCamera(OrbitCamera.DEFAULT.orbit(turn[0], turn[1])));
      for (int channel = 0; channel < 3; channel++) {
        assertThat(covered(image, channel).getMin()).isGreaterThan(0.99);
      }
    }
  }

  @Test
  void thePlayerBendsOnlyTheGrassThatIsNear() {
    Graph graph = GraphFiles.load(FILE.resolveSibling("step-morph.noodle")).orElseThrow();
    Shot above = shot(graph, Shape.GRASS).withCamera(OrbitCamera.DEFAULT.orbit(0, 2));
    LinearImage untouched = draw(standing(above, 50));
    // From above, the patch's radius is about 43 pixels. The player's reach ends at x = 0.05.
    List<Integer> columns =
        changed(untouched, draw(standing(above, -0.8))).stream().map(i -> i % SIZE).toList();

    assertThat(columns).hasSizeGreaterThan(500).allMatch(column -> column < SIZE * 3 / 4);
    assertThat(changed(untouched, draw(standing(above, -1.9)))).isEmpty();
  }

  @Test
  void theFlocksBakedNormalsFitItsBakedWingsAtAndBetweenFrames() {
    String text =
        """
        {'format': 1, 'state': {'cull': 'none'},
         'parameters': {
           'offsets': {'type': 'sampler2D', 'default': 'textures/wing-offsets.png', 'colorSpace': 'linear'},
           'normals': {'type': 'sampler2D', 'default': 'textures/wing-normals.png', 'colorSpace': 'linear'}},
         'nodes': {
           'offsets': {'type': 'parameter', 'name': 'offsets'},
           'normals': {'type': 'parameter', 'name': 'normals'},
           'column': {'type': 'uvSet', 'inputs': {'set': 3}},
           'move': {'type': 'keyFrames', 'inputs': {'offsets': 'offsets', 'normals': 'normals',
             'vertex': 'column.out.x', 'weight': 'column.out.y', 'range': 0.2}},
           'p': {'type': 'position'}, 'n': {'type': 'normal'},
           'shown': {'type': 'expression', 'code': 'float3(abs(dot(n, %s)), abs(n.x), 0)',
             'inputs': {'p': 'p', 'n': 'n'}},
           'result': {'type': 'unlitOutput', 'inputs': {'color': 'shown', 'alpha': 'column.out.y',
             'movedPosition': 'move.position', 'movedNormal': 'move.normal'}}}}
        """;
    Shot shot = shot(parse(text.formatted(FACET)), Shape.FLOCK);
    for (double time : new double[] {0.3125, 0.35, 0.85}) {
      LinearImage image = draw(shot.withTime(time));
      assertThat(covered(image, 0).getAverage()).isGreaterThan(0.98);
      assertThat(covered(image, 1).getMax()).as("the wings' tilt").isGreaterThan(0.5);
    }
  }

  @Test
  void aFilesMeshTurnsAboutThePivotThatWasBakedIntoIt(@TempDir Path folder) throws IOException {
    // A square from (10, 20) to (14, 24), whose colour is its middle.
    Path square =
        Files.writeString(
            folder.resolve("square.obj"),
            "v 10 20 0 C\nv 14 20 0 C\nv 14 24 0 C\nv 10 24 0 C\nf 1 2 3 4\n"
                .replace("C", "12 22 0"));
    String text =
        """
        {'format': 1, 'nodes': {
          'data': {'type': 'vertexColor'},
          'pivot': {'type': 'bakedPivot', 'inputs': {'data': 'data'}},
          'move': {'type': 'pivotRotate', 'inputs': {'pivot': 'pivot', 'angle': %s}},
          'result': {'type': 'unlitOutput', 'inputs': {'movedPosition': 'move.position'}}}}
        """;
    MeshSource mesh = new MeshSource.File(square);
    LinearImage rest = draw(shot(parse(text.formatted(0)), mesh));

    assertThat(covered(rest, 0).getCount()).isGreaterThan(SIZE * SIZE / 3);
    assertThat(changed(rest, draw(shot(parse(text.formatted(Math.PI / 2)), mesh)))).isEmpty();
  }

  /**
   * One motion node, and a colour that is made from the position {@code p}, {@code uv}, the normal
   * {@code n}, and that normal's {@code z} in the camera's space.
   */
  private static Shot moved(Shape mesh, String node, String inputs, String code) {
    String wires = "'movedPosition': 'move.position', 'movedNormal': 'move.normal'";
    return shot(graph(node, inputs, code, wires), mesh);
  }

  private static Graph graph(String node, String inputs, String code, String wires) {
    List<String> names = List.of(code.split("\\W+", -1));
    String read =
        Stream.of("p", "n", "uv", "z")
            .filter(names::contains)
            .map(name -> "'%s': '%s'".formatted(name, name.equals("z") ? "seen.normal.z" : name))
            .collect(Collectors.joining(", "));
    return parse(
        """
        {'format': 1, 'state': {'cull': 'none'}, 'nodes': {
          'move': {'type': '%s', 'inputs': {%s}},
          'p': {'type': 'position'}, 'n': {'type': 'normal'}, 'uv': {'type': 'uv'},
          'seen': {'type': 'viewSpace', 'inputs': {'normal': 'n'}},
          'shown': {'type': 'expression', 'code': '%s', 'inputs': {%s}},
          'result': {'type': 'unlitOutput', 'inputs': {'color': 'shown', %s}}}}
        """
            .formatted(node, inputs, code, read, wires));
  }

  private static Graph parse(String text) {
    return GraphFiles.parse(text.replace('\'', '"')).orElseThrow();
  }

  private static Shot shot(Graph graph, MeshSource mesh) {
    return Shot.of(
            LIBRARY.build(FILE, graph, Target.GLSL330).shader().orElseThrow(), Presets.folder())
        .withMesh(mesh)
        .withSize(SIZE, SIZE);
  }

  private static Shot blown(Shot shot, Wind wind) {
    return shot.withPreview(shot.preview().withWind(wind));
  }

  private static Shot standing(Shot shot, double x) {
    return shot.withPreview(shot.preview().withPlayer(Value.floats(x, -0.15, 0)));
  }

  private static LinearImage draw(Shot shot) {
    return RENDERER.linear(shot).join().orElseThrow();
  }

  /** One channel of the pixels that the mesh covers, of which there must be some. */
  private static DoubleSummaryStatistics covered(LinearImage image, int channel) {
    DoubleSummaryStatistics values =
        IntStream.range(0, SIZE * SIZE)
            .filter(i -> image.get(i % SIZE, i / SIZE, 3) > 0.5)
            .mapToDouble(i -> image.get(i % SIZE, i / SIZE, channel))
            .summaryStatistics();
    assertThat(values.getCount()).isGreaterThan(100);
    return values;
  }

  /** The pixels that differ, numbered by rows. */
  private static List<Integer> changed(LinearImage a, LinearImage b) {
    return IntStream.range(0, 4 * SIZE * SIZE)
        .filter(
            i -> {
              int x = i / 4 % SIZE;
              int y = i / 4 / SIZE;
              return !(Math.abs(a.get(x, y, i % 4) - b.get(x, y, i % 4)) < 1e-3);
            })
        .mapToObj(i -> i / 4)
        .distinct()
        .toList();
  }
}
