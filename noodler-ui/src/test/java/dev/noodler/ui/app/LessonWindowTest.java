package dev.noodler.ui.app;

import static dev.noodler.ui.app.Artist.ask;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.node.Stops;
import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.ui.diagram.FrameFace;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.diagram.Readout;
import dev.noodler.ui.document.Samples;
import dev.noodler.ui.ramp.Ramp;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a preset brings with it: frames, layers, folded pins and a preview of its own. */
class LessonWindowTest {
  @TempDir Path folder;

  private static Point2D titleOf(Artist artist, String frame) {
    return artist.onCanvas(
        diagram -> {
          Rectangle2D bounds =
              diagram.framesIn(diagram.bounds().orElseThrow()).stream()
                  .filter(box -> box.id().equals(frame))
                  .findFirst()
                  .orElseThrow()
                  .bounds();
          return new Point2D(bounds.getMinX() + 60, bounds.getMinY() + FrameFace.HEADER / 2.0);
        });
  }

  @Test
  void aFrameIsMadeNamedDraggedJoinedTidiedAndRemoved() {
    try (Artist artist = new Artist(Samples.open(folder, CanvasWindowTest.RED))) {
      artist.click(artist.header("green"));
      artist.keys(KeyCode.C);
      artist.enter("ink");
      String frame = artist.graph().frames().keySet().iterator().next();
      assertThat(artist.graph().frames().get(frame)).isEqualTo(Frame.of("ink", List.of("green")));

      artist.drag(titleOf(artist, frame), titleOf(artist, frame).add(200, -30));
      assertThat(artist.graph().layout()).containsEntry("green", new Position(200, -30));

      artist.drag(artist.header("uv"), titleOf(artist, frame));
      assertThat(artist.graph().frames().get(frame).nodes()).containsExactly("green", "uv");

      artist.keys(KeyCode.CONTROL, KeyCode.L);
      artist.await("the layout", () -> artist.document().undoLabel().getValue().equals("Tidy"));
      artist.click(titleOf(artist, frame));
      artist.keys(KeyCode.DELETE);
      assertThat(artist.graph().frames()).isEmpty();
      assertThat(artist.graph().nodes()).containsKeys("green", "uv");
    }
  }

  @Test
  void aLayerDropsInTheOutputUnfoldsAndTheViewIsStored() {
    String stone =
        "'nodes': {'out': {'type': 'litOutput', 'inputs': {'baseColor': [0, 1, 0]}}}, 'preview': {'mesh': 'cube'}";
    try (Artist artist = new Artist(Samples.open(folder, stone))) {
      CanvasWindowTest.awaitHue(artist, 120);
      assertThat(ask(() -> artist.read("#mesh"))).contains("Cube");
      Graph bare = artist.graph();

      artist.hover(artist.canvasAt(0.1, 0.2));
      artist.keys(KeyCode.SPACE);
      artist.enter("wetn");
      Wire wet = (Wire) artist.graph().node("out").orElseThrow().inputs().get("baseColor");
      assertThat(artist.graph().node(wet.node()).orElseThrow().inputs())
          .containsEntry("baseColor", Literal.of(0, 1, 0));
      artist.keys(KeyCode.CONTROL, KeyCode.Z);
      assertThat(artist.graph()).isEqualTo(bare);

      PinId sheen = PinId.input("out", "sheen");
      assertThat(ask(() -> artist.canvas().diagram().pin(sheen))).isEmpty();
      artist.click(
          artist.onCanvas(
              diagram -> {
                NodeBox box = diagram.box("out").orElseThrow();
                return new Point2D(box.at().x() + 40, box.at().y() + box.face().fold().y());
              }));
      assertThat(ask(() -> artist.canvas().diagram().pin(sheen))).isPresent();

      artist.click(artist.part("#stage-settings"));
      artist.click(artist.part("#dial-Exposure .number-field"));
      artist.enter("1");
      artist.click(artist.labelled("Store in Material"));
      assertThat(artist.graph().other().toString())
          .isEqualTo("{\"preview\": {\"mesh\": \"cube\", \"exposure\": 1}}");
    }
  }

  @Test
  void aStopIsAddedAndDraggedAsOneStepAndAChoiceComesFromAMenu() {
    String nodes =
        "'nodes': {'ramp': {'type': 'gradientRamp'}, 'ease': {'type': 'ease'}}, 'layout': {'ramp': [0, 0], 'ease': [200, 0]}";
    try (Artist artist = new Artist(Samples.open(folder, nodes))) {
      Graph before = artist.graph();
      artist.click(artist.header("ramp"));
      Point2D middle = artist.part(".ramp-field");
      artist.drag(middle, middle.add(80, 0));
      Stops.Stop added =
          Ramp.of(artist.graph().node("ramp").orElseThrow()).orElseThrow().stops().stops().get(1);
      assertThat(added.at()).isBetween(0.6f, 0.9f);
      assertThat(added.value().get(0)).isCloseTo(0.5, within(0.01));
      artist.keys(KeyCode.CONTROL, KeyCode.Z);
      assertThat(artist.graph()).isEqualTo(before);

      artist.click(artist.header("ease"));
      artist.click(artist.part("#input-curve"));
      artist.click(artist.labelled("Bounce"));
      assertThat(
              ask(
                  () ->
                      artist
                          .canvas()
                          .diagram()
                          .pin(PinId.input("ease", "curve"))
                          .orElseThrow()
                          .readout()))
          .isInstanceOfSatisfying(
              Readout.Choice.class,
              choice -> assertThat(choice.names().get(choice.index())).isEqualTo("bounce"));
    }
  }
}
