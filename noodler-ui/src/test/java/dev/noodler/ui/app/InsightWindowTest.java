package dev.noodler.ui.app;

import static dev.noodler.ui.app.Artist.ask;
import static dev.noodler.ui.app.PanesWindowTest.code;
import static dev.noodler.ui.app.PanesWindowTest.markedLines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Parameter;
import dev.noodler.ui.diagram.Areas;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.document.Samples;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the canvas and the code pane show of the compiler's work, and the values on nodes. */
class InsightWindowTest {
  private static final String GRAPH =
      """
      'parameters': {
        'on': {'type': 'bool', 'default': true},
        'tint': {'type': 'float3', 'default': [1, 0, 0], 'color': true}
      },
      'nodes': {
        'on': {'type': 'parameter', 'name': 'on'},
        'tint': {'type': 'parameter', 'name': 'tint'},
        'uv': {'type': 'uv'},
        'soft': {'type': 'ease', 'inputs': {'t': 'uv.out.x'}},
        'green': {'type': 'add', 'inputs': {'a': [0, 0.5, 0], 'b': 0}},
        'pick': {'type': 'select', 'inputs': {'condition': 'on', 'a': 'tint', 'b': 'soft'}},
        'out': {'type': 'unlitOutput', 'inputs': {'color': 'pick'}}
      },
      'layout': {
        'uv': [0, 0], 'soft': [200, 0], 'pick': [400, 120], 'out': [600, 120],
        'on': [200, 200], 'tint': [200, 280], 'green': [0, 170]
      }
      """;

  @TempDir Path folder;

  private static Point2D on(Artist artist, String id, Function<NodeBox, Rectangle2D> part) {
    return artist.onCanvas(diagram -> Areas.centre(part.apply(diagram.box(id).orElseThrow())));
  }

  private static Point2D cell(Artist artist, String id, String input, int component) {
    return on(
        artist,
        id,
        box ->
            box.face().cells().stream()
                .filter(cell -> cell.input().equals(input) && cell.component() == component)
                .map(cell -> box.place(cell.area()))
                .findFirst()
                .orElseThrow());
  }

  private static Input input(Artist artist, String id, String pin) {
    return artist.graph().nodes().get(id).inputs().get(pin);
  }

  /** The colour of the canvas at a point of the screen. */
  private static Color painted(Artist artist, Point2D point) {
    Point2D pixel = artist.canvas().localToParent(artist.canvas().screenToLocal(point));
    SnapshotParameters one = new SnapshotParameters();
    one.setViewport(new Rectangle2D(Math.rint(pixel.getX()), Math.rint(pixel.getY()), 1, 1));
    return artist.canvas().snapshot(one, null).getPixelReader().getColor(0, 0);
  }

  /** The green of each pixel of the canvas, from 0 to 255. */
  private static int[] pixels(Artist artist) {
    Image image = artist.canvas().snapshot(null, null);
    int width = (int) image.getWidth();
    return IntStream.range(0, width * (int) image.getHeight())
        .map(i -> (image.getPixelReader().getArgb(i % width, i / width) >> 48) & 0xff)
        .toArray();
  }

  private static boolean isGreen(Color color) {
    return color.getGreen() > 0.5 && color.getRed() < 0.4 && color.getBlue() < 0.4;
  }

  @Test
  void valuesAreEditedAndPreviewedOnTheirNodes() {
    try (Artist artist = new Artist(Samples.open(folder, GRAPH))) {
      Point2D thumbnail = on(artist, "green", box -> box.thumbnail().orElseThrow());
      artist.await("the thumbnail", () -> isGreen(painted(artist, thumbnail)));
      artist.click(thumbnail);
      artist.await("the pin in the viewport", () -> isGreen(artist.picture()));
      artist.click(thumbnail);
      artist.await("the material", () -> artist.picture().getRed() > 0.5);
      Point2D finished = on(artist, "out", box -> box.thumbnail().orElseThrow());
      artist.await("the output's thumbnail", () -> painted(artist, finished).getRed() > 0.5);

      Graph before = artist.graph();
      Point2D number = cell(artist, "green", "a", 1);
      artist.drag(number, number.add(60, 0));
      assertThat(input(artist, "green", "a")).isEqualTo(Literal.of(0, 0.8, 0));
      artist.keys(KeyCode.CONTROL, KeyCode.Z);
      assertThat(artist.graph()).isEqualTo(before);
      artist.holding(KeyCode.SHIFT, () -> artist.drag(number, number.add(60, 0)));
      assertThat(input(artist, "green", "a")).isEqualTo(Literal.of(0, 0.53, 0));

      artist.click(cell(artist, "green", "b", 0));
      artist.enter("2,5");
      assertThat(input(artist, "green", "b")).isEqualTo(Literal.of(2.5));
      artist.await("the new thumbnail", () -> painted(artist, thumbnail).getRed() > 0.7);

      artist.click(cell(artist, "on", "", 0));
      assertThat(((Parameter.Numeric) artist.graph().parameters().get("on")).value().get(0))
          .isZero();

      artist.click(cell(artist, "soft", "curve", 0));
      artist.click(artist.labelled("Bounce"));
      assertThat(ask(() -> artist.canvas().diagram().box("soft").orElseThrow().face().cells()))
          .anyMatch(cell -> cell.text().equals("bounce"));

      artist.keys(KeyCode.T);
      assertThat(ask(() -> artist.canvas().diagram().boxes()))
          .allMatch(box -> box.thumbnail().isEmpty());
      assertThat(ask(() -> painted(artist, thumbnail)).getBrightness()).isLessThan(0.3);

      // Only what changed is painted again, so a node that is moved and put back must leave no
      // trace.
      Point2D header = artist.header("soft");
      artist.click(header);
      int[] painting = ask(() -> pixels(artist));
      artist.drag(header, header.add(35, 50));
      artist.keys(KeyCode.CONTROL, KeyCode.Z);
      artist.hover(header);
      int[] repainted = ask(() -> pixels(artist));
      // A clipped curve may be smoothed differently in a pixel or two; a trace would be hundreds.
      assertThat(
              IntStream.range(0, painting.length)
                  .filter(i -> Math.abs(painting[i] - repainted[i]) > 8)
                  .count())
          .isLessThan(20);
    }
  }

  @Test
  void aStageIsExplainedAndOverriddenAndItsCodeLeadsBackToTheNode() {
    try (Artist artist = new Artist(Samples.open(folder, GRAPH))) {
      artist.await("the code", () -> code(artist).getText().contains("main"));
      Point2D badge = on(artist, "soft", box -> box.badge().orElseThrow());
      artist.hover(badge);
      assertThat(ask(() -> artist.read(".notice"))).contains("per pixel because");
      artist.click(badge);
      artist.click(artist.labelled("Run per Vertex"));
      assertThat(artist.graph().nodes().get("soft").settings().text("stage")).contains("vertex");

      artist.click(artist.header("pick"));
      artist.await("its lines", () -> markedLines(artist).contains("u_on ?"));
      artist.click(artist.part(".code-pane .language"));
      artist.click(artist.labelled("HLSL"));
      artist.await("its lines in HLSL", () -> markedLines(artist).contains("float3 pick"));
      artist.click(artist.part(".code-pane .copy"));
      assertThat(ask(() -> Clipboard.getSystemClipboard().getString()))
          .contains("main_vertex", "main_fragment");

      Point2D line =
          ask(
              () -> {
                int at = code(artist).getText().indexOf("float3 pick");
                Bounds word = code(artist).getCharacterBoundsOnScreen(at, at + 6).orElseThrow();
                artist.document().select(List.of());
                return new Point2D(word.getCenterX(), word.getCenterY());
              });
      artist.click(line);
      assertThat(ask(() -> artist.document().selection().getValue())).isEqualTo(Set.of("pick"));

      CodeArea area = ask(() -> code(artist));
      String hidden = ask(area::getText);
      Platform.runLater(() -> artist.bench().code().setVisible(false));
      artist.await("the pane to hide", () -> artist.find(".code-area").isEmpty());
      artist.keys(KeyCode.CONTROL, KeyCode.Z);
      artist.await(
          "the build",
          () ->
              artist
                  .bench()
                  .build()
                  .placements()
                  .getValue()
                  .get("soft")
                  .reason()
                  .contains("per pixel"));
      assertThat(ask(() -> area.getText())).isEqualTo(hidden);
      Platform.runLater(() -> artist.bench().code().setVisible(true));
      artist.await("the code to catch up", () -> !area.getText().equals(hidden));
    }
  }
}
