package dev.noodler.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Value;
import dev.noodler.presets.library.Build;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Shot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PresetsTest {
  private static final int SIZE = 96;
  private static final MaterialLibrary LIBRARY = MaterialLibrary.of(Presets.folder());

  private static Renderer renderer;

  @BeforeAll
  static void open() {
    renderer = Renderer.open().orElseThrow();
  }

  @AfterAll
  static void close() {
    renderer.close();
  }

  static List<Path> presets() {
    return LIBRARY.materials().orElseThrow();
  }

  @Test
  void theLibraryListsItsMaterialsButNotTheSourcesOfItsTextures() {
    assertThat(LIBRARY.diagnostics()).isEmpty();
    assertThat(presets())
        .contains(Presets.showcase(), preset("fire"), preset("tiles"))
        .noneMatch(file -> file.startsWith(Presets.folder().resolve("textures")));
  }

  @ParameterizedTest
  @MethodSource("presets")
  void savingAPresetChangesNothing(Path file) throws IOException {
    assertThat(GraphFiles.format(load(file))).isEqualTo(Files.readString(file));
  }

  @ParameterizedTest
  @MethodSource("presets")
  void everyNodeIsPlacedToTheRightOfWhatItReads(Path file) {
    Graph graph = load(file);
    assertThat(graph.layout().keySet()).isEqualTo(graph.nodes().keySet());
    for (Map.Entry<String, Node> entry : graph.nodes().entrySet()) {
      for (Wire wire : entry.getValue().wires()) {
        assertThat(graph.layout().get(wire.node()).x())
            .as("%s, which %s reads", wire.node(), entry.getKey())
            .isLessThan(graph.layout().get(entry.getKey()).x());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("presets")
  void aPresetCompilesForEveryTargetWithNoDiagnostics(Path file) {
    for (Target target : Target.values()) {
      assertThat(LIBRARY.build(file, load(file), target).compilation().diagnostics())
          .as("%s", target)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("presets")
  void eachParameterChangesThePictureAndKeepsItFiniteAtBothEndsOfItsRange(Path file) {
    Shot shot = shot(file).withTime(1);
    for (Map.Entry<String, Parameter> entry : load(file).parameters().entrySet()) {
      if (entry.getValue() instanceof Parameter.Numeric number) {
        String name = entry.getKey();
        assertThat(number.color() || number.range() != null).as("%s has a range", name).isTrue();
        double[] low = draw(shot, name, number, number.color() ? 0 : number.range().min());
        double[] high = draw(shot, name, number, number.color() ? 1 : number.range().max());
        assertThat(Arrays.stream(low)).as("%s, lowest", name).allMatch(Double::isFinite);
        assertThat(Arrays.stream(high)).as("%s, highest", name).allMatch(Double::isFinite);
        assertThat(changedShare(low, high)).as(name).isGreaterThan(0.005);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("presets")
  void aPresetMovesIfItReadsTheTime(Path file) {
    boolean animated =
        load(file).nodes().values().stream().anyMatch(node -> node.type().equals("time"));
    double changed = changedShare(draw(shot(file)), draw(shot(file).withTime(1)));
    assertThat(changed).isBetween(animated ? 0.03 : 0.0, animated ? 1.0 : 0.0);
  }

  @Test
  void theShowcaseHasABurningEdgeThroughoutItsLoop() {
    Shot shot = shot(Presets.showcase());
    for (int second = 0; second <= 11; second++) {
      double[] rgb = draw(shot.withTime(second));
      long embers =
          IntStream.range(0, SIZE * SIZE)
              .filter(i -> rgb[3 * i] > 0.5 && rgb[3 * i] > 10 * rgb[3 * i + 2])
              .count();
      assertThat(embers).as("at %d s", second).isGreaterThan(SIZE * SIZE / 200);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"color", "normal", "surface"})
  void theSourceOfEachTileMapRepeatsAndSoLeavesNoSeam(String map) {
    Path file = Presets.folder().resolve("textures/.source/tiles" + GraphFiles.EXTENSION);
    Graph source =
        load(file)
            .withNode(
                "result", Node.of("unlitOutput").withInput("color", Wire.parse("tiles." + map)));
    Graph nextRepeat =
        source
            .withNode("moved", Node.of("tile").withInput("offset", Literal.of(1, -1)))
            .withNode(
                "tiles", source.node("tiles").orElseThrow().withInput("uv", Wire.parse("moved")));
    double[] first = draw(shot(file, source).withMesh(MeshSource.Shape.QUAD));
    double[] next = draw(shot(file, nextRepeat).withMesh(MeshSource.Shape.QUAD));
    assertThat(changedShare(first, new double[first.length])).isGreaterThan(0.3);
    assertThat(changedShare(first, next)).isLessThan(0.001);
  }

  private static Path preset(String name) {
    return Presets.folder().resolve(name + GraphFiles.EXTENSION);
  }

  private static Graph load(Path file) {
    return GraphFiles.load(file).orElseThrow();
  }

  private static Shot shot(Path file) {
    return shot(file, load(file));
  }

  private static Shot shot(Path file, Graph graph) {
    Build build = MaterialLibrary.of(file).build(file, graph, Target.GLSL330);
    return Shot.of(build.shader().orElseThrow(), file.getParent()).withSize(SIZE, SIZE);
  }

  private static double[] draw(Shot shot, String name, Parameter.Numeric parameter, double value) {
    return draw(
        shot.withParameters(Map.of(name, parameter.withValue(Value.of(parameter.type(), value)))));
  }

  /** Red, green and blue of each pixel in turn. */
  private static double[] draw(Shot shot) {
    LinearImage image = renderer.linear(shot).join().orElseThrow();
    return IntStream.range(0, 3 * SIZE * SIZE)
        .mapToDouble(i -> image.get((i / 3) % SIZE, i / 3 / SIZE, i % 3))
        .toArray();
  }

  private static double changedShare(double[] a, double[] b) {
    return IntStream.range(0, a.length).filter(i -> Math.abs(a[i] - b[i]) > 0.01).count()
        / (double) a.length;
  }
}
