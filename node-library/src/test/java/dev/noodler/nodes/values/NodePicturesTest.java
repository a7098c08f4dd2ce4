package dev.noodler.nodes.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Type;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Shot;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What nodes do with neighbouring pixels, which one point cannot show. */
class NodePicturesTest {
  private static final int SIZE = 32;

  @TempDir static Path folder;
  @AutoClose private static Renderer renderer;
  private static Parameter chessboard;

  @BeforeAll
  static void open() {
    renderer = Renderer.open().orElseThrow();
    Json rows =
        Json.array(
            IntStream.range(0, 8)
                .mapToObj(
                    y -> Json.array(IntStream.range(y, y + 8).mapToObj(x -> Json.of(x % 2)))));
    chessboard =
        TestImage.of(Type.Sampler.SAMPLER_2D, Json.object().with("texels", rows))
            .write(folder.resolve("chessboard.png"));
  }

  /**
   * {@code x} is the formula, of the quad's UVs. The image is a chessboard of 8 by 8 texels, and
   * pixel (2, 6) is half a pixel from the middle of a white one.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ddx               | 64 * uv.x - 96 * uv.y | 'x': 'x'                                   | out | 2,2,2
      ddy               | 64 * uv.x - 96 * uv.y | 'x': 'x'                                   | out | -3,-3,-3
      fwidth            | 64 * uv.x - 96 * uv.y | 'x': 'x'                                   | out | 5,5,5
      mipLevel          | uv * float2(1, 2)     | 'uv': 'x', 'size': 128                     | out | 3,3,3
      normalFromHeight  | uv.x                  | 'height': 'x', 'depth': 1.5                | out | -0.6,0,0.8
      normalFromHeight  | -uv.y                 | 'height': 'x', 'depth': 1.5                | out | 0,0.6,0.8
      specularAntialias | float3(uv * 8, 1)     | 'normal': 'x', 'roughness': 0              | out | 0.5,0.5,0.5
      crispStep         | uv.x * 32             | 'x': 'x', 'edge': 2.25                     | out | 0.75,0.75,0.75
      contours          | uv.x * 32             | 'x': 'x', 'spacing': 3.25, 'width': 2      | out | 0.75,0.75,0.75
      sdfStroke         | uv.x * 32 - 2.5       | 'distance': 'x', 'width': 0.25             | out | 0.25,0.25,0.25
      stripes           | uv                    | 'uv': 'x', 'count': 96, 'width': 0.3       | out | 0.3,0.3,0.3
      grid              | uv                    | 'uv': 'x', 'count': 64, 'width': 0.5       | out | 0.75,0.75,0.75
      bricks            | uv                    | 'uv': 'x', 'count': 12.8, 'mortar': 0      | mask | 1,1,1
      textureLevel      | uv - 1.0 / 64         | 'uv': 'x', 'texture': 'image', 'level': 1  | rgb | 0.5,0.5,0.5
      textureBias       | uv - 1.0 / 64         | 'uv': 'x', 'texture': 'image', 'bias': 4   | rgb | 0.5,0.5,0.5
      textureBias       | uv - 1.0 / 64         | 'uv': 'x', 'texture': 'image'              | rgb | 1,1,1
      textureGradient   | uv * 16               | 'smoothUv': 'x', 'texture': 'image'        | rgb | 0.5,0.5,0.5
      """)
  void aNodeGivesTheValueWorkedOutFromThePixelsSize(
      String node, String formula, String inputs, String output, String expected) {
    LinearImage picture = draw(MeshSource.Shape.QUAD, node, formula, inputs, output);

    assertThat(pixel(picture, 2, 6))
        .containsExactly(
            Arrays.stream(expected.split(",", -1)).mapToDouble(Double::parseDouble).toArray(),
            within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "circle, 0.50265",
    "ellipse, 0.31416",
    "rectangle, 0.4",
    "polygon, 0.41569",
    "star, 0.23805"
  })
  void aShapeCoversItsAreaAndHasASoftEdge(String node, double area) {
    LinearImage picture = draw(MeshSource.Shape.QUAD, node, "uv", "'uv': 'x'", "mask");
    double[] mask =
        IntStream.range(0, SIZE * SIZE)
            .mapToDouble(i -> picture.get(i % SIZE, i / SIZE, 0))
            .toArray();

    assertThat(Arrays.stream(mask).average().orElseThrow()).isCloseTo(area, within(0.004));
    assertThat(Arrays.stream(mask).filter(each -> each > 0.1 && each < 0.9).count())
        .isBetween(20L, 120L);
  }

  @Test
  void aBallOfRadiusOneHasCurvatureOneFromEverySide() {
    LinearImage picture = draw(MeshSource.Shape.SPHERE, "curvature", "uv", "", "out");

    assertThat(picture.get(16, 16, 0)).isCloseTo(1, within(0.02f));
    assertThat(picture.get(22, 11, 0)).isCloseTo(1, within(0.02f));
  }

  @Test
  void theFaceNormalFollowsMovedVerticesWhereTheMeshsDoesNot() {
    Graph graph = graph("faceNormal", "float3(0, 0, 1.5 * uv.x - 0.75)", "", "out");
    Graph tilted =
        graph.withNode(
            "result", graph.nodes().get("result").withInput("vertexOffset", Wire.parse("x")));

    assertThat(pixel(draw(MeshSource.Shape.QUAD, tilted), 16, 16))
        .containsExactly(new double[] {-0.6, 0, 0.8}, within(1e-3));
  }

  private static double[] pixel(LinearImage picture, int x, int y) {
    return IntStream.range(0, 3).mapToDouble(channel -> picture.get(x, y, channel)).toArray();
  }

  private static LinearImage draw(
      MeshSource mesh, String node, String formula, String inputs, String output) {
    return draw(mesh, graph(node, formula, inputs, output));
  }

  private static LinearImage draw(MeshSource mesh, Graph graph) {
    Shot shot = Shot.of(Rig.compile(graph).shader(), folder).withMesh(mesh).withSize(SIZE, SIZE);
    return renderer.linear(shot).join().orElseThrow();
  }

  /** Shows an output of a node, whose inputs may be {@code 'x'} and {@code 'image'}. */
  private static Graph graph(String node, String formula, String inputs, String output) {
    Map<String, Input> pins = new HashMap<>();
    ((Json.Obj) JsonDocument.parse("{" + inputs.replace('\'', '"') + "}").orElseThrow().root())
        .members()
        .forEach(
            (pin, json) ->
                pins.put(
                    pin,
                    json instanceof Json.Text wire ? Wire.parse(wire.value()) : new Literal(json)));
    return Graph.EMPTY
        .withParameters(Map.of("image", chessboard))
        .withNode("image", Node.parameter("image"))
        .withNode("uv", Node.of("uv"))
        .withNode("x", Node.expression(formula).withInput("uv", Wire.parse("uv")))
        .withNode("shown", new Node(node, pins, Json.object()))
        .withNode(
            "result", Node.of("unlitOutput").withInput("color", new Wire("shown", output, "")));
  }
}
