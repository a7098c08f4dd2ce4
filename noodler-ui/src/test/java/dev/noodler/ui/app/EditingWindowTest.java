package dev.noodler.ui.app;

import static dev.noodler.ui.app.Artist.ask;
import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.document.Samples;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditingWindowTest {
  /** A green material whose colour goes through one node, with another lying loose below. */
  private static final String GREEN =
      """
      'parameters': {'green': {'type': 'float3', 'default': [0, 1, 0], 'color': true}},
      'nodes': {
        'green': {'type': 'parameter', 'name': 'green'},
        'dim': {'type': 'multiply', 'inputs': {'a': 'green', 'b': 0.8}},
        'flip': {'type': 'oneMinus'},
        'out': {'type': 'unlitOutput', 'inputs': {'color': 'dim'}}
      },
      'layout': {'green': [0, 0], 'dim': [210, 0], 'flip': [100, 230], 'out': [680, 0]}
      """;

  private static final PinId COLOR = PinId.input("out", "color");

  @TempDir Path folder;

  private static Point2D wire(Artist artist, PinId input) {
    return artist.onCanvas(diagram -> diagram.linkInto(input).orElseThrow().curve().at(0.5));
  }

  private static Set<String> selection(Artist artist) {
    return ask(() -> artist.document().selection().getValue());
  }

  /** The types of the nodes that the colour comes through, from the output back. */
  private static List<String> chain(Artist artist) {
    Graph graph = artist.graph();
    return Stream.iterate(
            graph.node("out"),
            Optional::isPresent,
            node ->
                node.get().wires().stream().findFirst().flatMap(wire -> graph.node(wire.node())))
        .skip(1)
        .map(node -> node.get().type())
        .toList();
  }

  @Test
  void wiresAreSplicedHealedReroutedSentThroughPortalsAndCut() {
    try (Artist artist = new Artist(Samples.open(folder, GREEN))) {
      Graph before = artist.graph();

      artist.drag(artist.header("flip"), wire(artist, COLOR));
      assertThat(chain(artist)).containsExactly("oneMinus", "multiply", "parameter");
      CanvasWindowTest.awaitHue(artist, 300);
      artist.keys(SHIFT, KeyCode.DELETE);
      assertThat(chain(artist)).containsExactly("multiply", "parameter");

      artist.doubleClick(wire(artist, COLOR));
      assertThat(chain(artist)).containsExactly("reroute", "multiply", "parameter");
      artist.keys(CONTROL, KeyCode.Z);

      artist.click(wire(artist, COLOR), MouseButton.SECONDARY);
      artist.click(artist.labelled("Send Through Portal…"));
      artist.enter("paint");
      assertThat(chain(artist)).containsExactly("portalOut", "portalIn", "multiply", "parameter");
      assertThat(selection(artist)).containsOnly("paint");
      artist.keys(CONTROL, KeyCode.Z);

      Point2D middle = wire(artist, COLOR);
      artist.holding(
          CONTROL,
          () -> artist.drag(middle.add(-10, -30), middle.add(10, 30), MouseButton.SECONDARY));
      assertThat(chain(artist)).isEmpty();

      artist.drag(
          artist.pin(PinId.output("green", "out")), artist.pin(PinId.input("out", "alpha")));
      artist.click(artist.labelled(".y"));
      assertThat(artist.graph().node("out").orElseThrow().wires())
          .containsExactly(Wire.parse("green.out.y"));

      IntStream.range(0, 4).forEach(step -> artist.keys(CONTROL, KeyCode.Z));
      assertThat(artist.graph()).isEqualTo(before);
    }
  }

  @Test
  void nodesAreCopiedArrangedFoundAndCollapsed() {

    try (Artist artist = new Artist(Samples.open(folder, GREEN))) {
      Graph before = artist.graph();

      artist.keys(CONTROL, KeyCode.F);
      artist.enter("minus");
      assertThat(selection(artist)).containsOnly("flip");
      artist.keys(KeyCode.RIGHT);
      artist.keys(SHIFT, KeyCode.UP);
      assertThat(artist.graph().layout()).containsEntry("flip", new Position(110, 229));

      Point2D map = artist.part(".minimap");
      artist.click(map.add(70, -20));
      assertThat(artist.header("out").distance(artist.canvasAt(0.5, 0.5))).isLessThan(150);
      artist.keys(KeyCode.A);
      assertThat(ask(() -> artist.find(".minimap"))).isEmpty();

      artist.holding(SHIFT, () -> artist.click(artist.header("dim")));
      artist.keys(CONTROL, KeyCode.RIGHT);
      assertThat(artist.graph().layout().get("flip").x()).isEqualTo(210);
      artist.keys(CONTROL, KeyCode.X);
      assertThat(artist.graph().nodes()).containsOnlyKeys("green", "out");
      assertThat(ask(() -> Clipboard.getSystemClipboard().getString())).contains("oneMinus");
      artist.keys(CONTROL, KeyCode.V);
      artist.keys(CONTROL, KeyCode.D);
      assertThat(artist.graph().nodes()).hasSize(6);

      File normals = folder.resolve("maps/rock_normal.png").toFile();
      ask(
          () ->
              Clipboard.getSystemClipboard()
                  .setContent(Map.of(DataFormat.FILES, List.of(normals))));
      artist.keys(CONTROL, KeyCode.V);
      assertThat(((Parameter.Texture) artist.graph().parameters().get("rockNormal")).path())
          .isEqualTo("maps/rock_normal.png");

      IntStream.range(0, 7).forEach(step -> artist.keys(CONTROL, KeyCode.Z));
      assertThat(artist.graph()).isEqualTo(before);

      artist.keys(KeyCode.A);
      Point2D start = artist.header("out");
      artist.dragUntil(
          artist.pin(PinId.output("flip", "out")),
          artist.canvasAt(1, 0.9).add(40, 0),
          () ->
              artist
                      .canvas()
                      .localToScreen(artist.canvas().view().toPixel(new Point2D(755, 0)))
                      .getX()
                  < start.getX() - 50);
      artist.keys(KeyCode.ESCAPE);

      artist.keys(KeyCode.A);
      artist.click(artist.header("dim"));
      artist.keys(CONTROL, KeyCode.G);
      artist.enter("lerp");
      assertThat(ask(() -> artist.read(".name-box"))).contains("There is a node called lerp");
      artist.keys(CONTROL, KeyCode.A);
      artist.enter("dimmer");
      artist.await("the subgraph", () -> !artist.document().graph().nodes().containsKey("dim"));
      assertThat(chain(artist)).containsExactly("dimmer", "parameter");

      CanvasWindowTest.awaitHue(artist, 120);

      artist.keys(CONTROL, KeyCode.S);
      artist.doubleClick(artist.header(selection(artist).iterator().next()));
      artist.await(
          "the subgraph's tab", () -> artist.document().home().name().equals("dimmer.noodle"));
      assertThat(artist.graph().nodes()).containsOnlyKeys("green", "dim", "out");
    }
  }
}
