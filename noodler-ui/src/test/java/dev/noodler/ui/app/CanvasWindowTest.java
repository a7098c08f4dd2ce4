package dev.noodler.ui.app;

import static dev.noodler.ui.app.Artist.ask;
import static javafx.scene.input.KeyCode.CONTROL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.document.Samples;
import java.nio.file.Path;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CanvasWindowTest {
  /** A red material, with a green colour and a UV lying unused beside it. */
  static final String RED =
      """
      'parameters': {'green': {'type': 'float3', 'default': [0, 1, 0], 'color': true}},
      'nodes': {
        'green': {'type': 'parameter', 'name': 'green'},
        'out': {'type': 'unlitOutput', 'inputs': {'color': [1, 0, 0]}},
        'uv': {'type': 'uv'}
      },
      'layout': {'green': [0, 0], 'uv': [0, 120], 'out': [500, 0]}
      """;

  private static final PinId COLOR = PinId.input("out", "color");

  @TempDir Path folder;

  static void awaitHue(Artist artist, double hue) {
    artist.await(
        "a picture of hue " + hue,
        () ->
            artist.picture().getSaturation() > 0.4
                && Math.abs(Math.IEEEremainder(artist.picture().getHue() - hue, 360)) < 20);
  }

  private static Input colorOf(Graph graph) {
    return graph.node("out").orElseThrow().inputs().get("color");
  }

  @Test
  void aNodeIsAddedWiredSeenUndoneSavedAndReopened() {
    Path file = folder.resolve("sample.noodle");
    try (Artist artist = new Artist(Samples.open(folder, RED))) {
      awaitHue(artist, 0);
      assertThat(artist.title()).isEqualTo("sample.noodle - Noodler");

      artist.hover(artist.canvasAt(0.42, 0.3));
      artist.keys(KeyCode.SPACE);
      artist.enter("add");
      String added = ask(() -> artist.document().selection().getValue().iterator().next());
      assertThat(artist.graph().node(added).orElseThrow().type()).isEqualTo("add");

      artist.drag(artist.pin(PinId.output("green", "out")), artist.pin(PinId.input(added, "a")));
      artist.drag(artist.pin(COLOR), artist.pin(PinId.output(added, "out")));
      awaitHue(artist, 120);
      assertThat(artist.title()).isEqualTo("*sample.noodle - Noodler");

      artist.keys(CONTROL, KeyCode.Z);
      awaitHue(artist, 0);
      artist.keys(CONTROL, KeyCode.SHIFT, KeyCode.Z);
      awaitHue(artist, 120);

      artist.keys(CONTROL, KeyCode.S);
      assertThat(artist.title()).isEqualTo("sample.noodle - Noodler");
      assertThat(colorOf(GraphFiles.load(file).orElseThrow())).isEqualTo(Wire.parse(added));
      Graph saved = artist.graph();

      artist.keys(CONTROL, KeyCode.N);
      artist.await(
          "the new, grey material",
          () -> artist.picture().isOpaque() && artist.picture().getSaturation() < 0.3);
      artist.willChoose(file);
      artist.keys(CONTROL, KeyCode.O);
      awaitHue(artist, 120);
      assertThat(artist.graph()).isEqualTo(saved);
    }
  }

  @Test
  void aRefusedWireSaysWhyAndOffersASwizzle() {
    try (Artist artist = new Artist(Samples.open(folder, RED))) {
      Graph before = artist.graph();
      artist.drag(artist.pin(PinId.output("uv", "out")), artist.pin(COLOR));
      assertThat(ask(() -> artist.read(".notice")))
          .contains("out.color", "expects float3", "uv.out is float2");
      assertThat(artist.graph()).isEqualTo(before);

      artist.click(artist.labelled("Connect as .xyx"));
      assertThat(colorOf(artist.graph())).isEqualTo(Wire.parse("uv.out.xyx"));
    }
  }

  @Test
  void aWireIsPulledOffButOneThatWouldCloseACycleIsRefused() {
    String chain =
        """
        'nodes': {
          'a': {'type': 'sin'},
          'b': {'type': 'sin', 'inputs': {'x': 'a'}},
          'out': {'type': 'unlitOutput', 'inputs': {'color': 'b'}}
        }
        """;
    try (Artist artist = new Artist(Samples.open(folder, chain))) {
      Graph before = artist.graph();
      artist.drag(artist.pin(COLOR), artist.pin(PinId.input("a", "x")));
      assertThat(ask(() -> artist.read(".notice"))).contains("cycle");
      assertThat(artist.graph()).isEqualTo(before);

      artist.drag(artist.pin(COLOR), artist.canvasAt(0.5, 0.9));
      assertThat(colorOf(artist.graph())).isNull();
    }
  }

  @Test
  void aWireDroppedOnEmptySpaceIsJoinedToTheNodeThatIsThenFound() {
    try (Artist artist = new Artist(Samples.open(folder, RED))) {
      Graph before = artist.graph();
      artist.drag(artist.pin(COLOR), artist.canvasAt(0.55, 0.2));
      artist.enter("fres");
      Wire wire = (Wire) colorOf(artist.graph());
      assertThat(artist.graph().node(wire.node()).orElseThrow().type()).isEqualTo("fresnel");
      artist.keys(CONTROL, KeyCode.Z);
      assertThat(artist.graph()).isEqualTo(before);

      // Its output would lie here, and its body on the UV and past the pane's left edge.
      artist.drag(artist.pin(COLOR), artist.header("uv").add(0, -40));
      artist.enter("fres");
      Rectangle2D added =
          ask(() -> artist.canvas().diagram().boundsOf(artist.canvas().chosen()).orElseThrow());
      assertThat(ask(() -> artist.canvas().diagram().boxesIn(added))).hasSize(1);
      Point2D size =
          ask(() -> new Point2D(artist.canvas().getWidth(), artist.canvas().getHeight()));
      assertThat(ask(() -> artist.canvas().view()).area(Point2D.ZERO, size).contains(added))
          .isTrue();
      artist.keys(CONTROL, KeyCode.Z);
      assertThat(artist.graph()).isEqualTo(before);
    }
  }

  @Test
  void aBoxSelectsNodesThatThenMoveAsOneStepAndAreDeleted() {
    try (Artist artist = new Artist(Samples.open(folder, RED))) {
      Graph before = artist.graph();
      artist.drag(artist.header("green").add(120, -50), artist.header("uv"));
      assertThat(ask(() -> artist.document().selection().getValue())).containsOnly("green", "uv");

      artist.drag(artist.header("uv"), artist.header("uv").add(60, 30));
      assertThat(artist.graph().layout())
          .containsEntry("green", new Position(60, 30))
          .containsEntry("uv", new Position(60, 150))
          .containsEntry("out", new Position(500, 0));
      artist.keys(CONTROL, KeyCode.Z);
      assertThat(artist.graph()).isEqualTo(before);

      artist.keys(KeyCode.DELETE);
      assertThat(artist.graph().nodes()).containsOnlyKeys("out");
    }
  }

  @Test
  void theViewPansZoomsAboutThePointerAndFramesAllAgain() {
    try (Artist artist = new Artist(Samples.open(folder, RED))) {
      Point2D start = artist.header("uv");
      artist.drag(start, start.add(80, 40), MouseButton.SECONDARY);
      Point2D panned = artist.header("uv");
      assertThat(panned.distance(start.add(80, 40))).isLessThan(1);

      artist.scrollUp();
      assertThat(ask(() -> artist.canvas().view().zoom())).isGreaterThan(1);
      assertThat(artist.header("uv").distance(panned)).isLessThan(1);

      artist.keys(KeyCode.F);
      assertThat(artist.header("uv").distance(start)).isLessThan(1);
      artist.click(artist.canvasAt(0.5, 0.1), MouseButton.SECONDARY);
      assertThat(ask(() -> artist.find(".search-box"))).isPresent();
    }
  }
}
