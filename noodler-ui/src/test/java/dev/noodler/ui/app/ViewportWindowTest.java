package dev.noodler.ui.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.preview.render.Census;
import dev.noodler.preview.render.Renderer;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Samples;
import dev.noodler.ui.probe.Thumbnails;
import dev.noodler.ui.viewport.Viewport;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewportWindowTest {
  private static final String PICTURE = ".viewport .image-view";

  /** Left of a quarter of the way across, the root is a NaN, which the clamp then hides. */
  private static final String NODES =
      """
      'preview': {'mesh': 'quad'},
      'nodes': {
        'uv': {'type': 'uv'},
        'root': {'type': 'expression', 'code': 'sqrt(x - 0.25)', 'inputs': {'x': 'uv.out.x'}},
        'tint': {'type': 'expression', 'code': 'c', 'inputs': {'c': [2.5, 0.125, -3, 7]}},
        'time': {'type': 'time'},
        'sum': {'type': 'expression', 'code': 'c.rgb * 0.25 + saturate(r) * 0.01 + t * speed',
          'inputs': {'c': 'tint', 'r': 'root', 't': 'time', 'speed': 0}},
        'out': {'type': 'unlitOutput', 'inputs': {'color': 'sum'}}
      }
      """;

  private final List<Renderer> renderers = new CopyOnWriteArrayList<>();
  @TempDir Path folder;

  private Artist open() {
    Artist artist =
        new Artist(
            Samples.open(folder, NODES),
            () -> {
              Result<Renderer> opened = Renderer.open();
              renderers.add(opened.orElseThrow());
              return opened;
            });
    artist.await("a red picture", () -> artist.picture().getRed() > 0.5);
    return artist;
  }

  private static void onUi(Runnable action) {
    Artist.ask(
        () -> {
          action.run();
          return true;
        });
  }

  private static Graph set(Document document, String id, String pin, double... value) {
    return Edits.change(document.graph(), id, node -> node.withInput(pin, Literal.of(value)));
  }

  private static void awaitRest(Artist artist) {
    AtomicInteger calm = new AtomicInteger();
    artist.await(
        "all drawing to end",
        () ->
            calm.updateAndGet(
                    frames ->
                        ((Viewport) artist.find(".preview-pane").orElseThrow()).isAtRest()
                            ? frames + 1
                            : 0)
                > 10);
  }

  private List<Census> counts() {
    return renderers.stream().map(each -> each.census().join().orElseThrow()).toList();
  }

  @Test
  void aFileThatCannotBeDrawnDoesNotKeepThePictureOfAnother() throws IOException {
    Path broken =
        Files.writeString(
            folder.resolve("broken.noodle"),
            """
            {"format": 1, "preview": {"mesh": "gone.obj"}, "nodes": {"out": {"type": "unlitOutput"}}}
            """);
    try (Artist artist = open()) {
      onUi(() -> artist.desk().open(broken));

      artist.await("the reason", () -> artist.read(".viewport .message").contains("gone.obj"));
      assertThat(Artist.ask(() -> artist.find(PICTURE).map(view -> ((ImageView) view).getImage())))
          .isEmpty();
    }
  }

  @Test
  void aPinShowsItsNumbersAndANanIsTracedToTheNodeThatMakesIt() {
    try (Artist artist = open()) {
      onUi(() -> artist.document().select(List.of("tint")));
      artist.keys(KeyCode.V);
      artist.await("the pin", () -> artist.read(".pin-notice").contains("tint.out"));
      artist.await("its colour", () -> artist.picture().getRed() == 1);
      artist.hover(artist.part(PICTURE));
      artist.await(
          "its numbers", () -> artist.read(".readout").equals("x 2.5  y 0.125  z -3  w 7"));
      artist.click(artist.part("#back-to-material"));
      artist.await("the material", () -> artist.picture().getRed() < 0.9);
      artist.hover(artist.part(PICTURE));
      artist.await("its light", () -> artist.read(".readout").startsWith("R 0.63"));

      artist.click(artist.part("#non-finite"));
      artist.await("the culprit", () -> artist.read(".findings").startsWith("NaN starts at root"));
      Color left =
          Artist.ask(
              () ->
                  ((ImageView) artist.find(PICTURE).orElseThrow())
                      .getImage()
                      .getPixelReader()
                      .getColor(
                          (int)
                              (artist.find(PICTURE).orElseThrow().getLayoutBounds().getCenterX()
                                  - 0.4
                                      * artist
                                          .find(PICTURE)
                                          .orElseThrow()
                                          .getLayoutBounds()
                                          .getHeight()),
                          40));
      assertThat(left).isEqualTo(Color.MAGENTA);
      artist.click(artist.part(".findings"));
      assertThat(Artist.ask(() -> artist.document().selection().getValue()))
          .containsExactly("root");

      artist.click(artist.part("#non-finite"));
      artist.await("the search to end", () -> !artist.read(".findings").startsWith("NaN"));
      artist.keys(KeyCode.V);
      artist.await("its pin", () -> artist.read(".pin-notice").contains("root.out"));
      artist.click(artist.part("#non-finite"));
      artist.await("the same", () -> artist.read(".findings").startsWith("NaN starts at root"));
      artist.click(artist.part("#back-to-material"));

      Document document = artist.document();
      onUi(() -> document.edit("Set", set(document, "root", "x", 1)));
      artist.await("a clean bill", () -> artist.read(".findings").startsWith("No NaN"));
      onUi(() -> document.edit("Set", set(document, "tint", "c", 3e38, 0, 0, 0)));
      onUi(
          () ->
              document.edit(
                  "Set",
                  Edits.change(
                      document.graph(), "tint", node -> node.withSetting("code", "c * c"))));
      artist.await(
          "an overflow", () -> artist.read(".findings").startsWith("Infinity starts at tint"));
    }
  }

  @Test
  void aDragIsComparedScrubbedAndPhotographedWithNoCompileAndThenAllIsStill() throws IOException {
    try (Artist artist = open()) {
      Document document = artist.document();
      Thumbnails thumbnails = artist.bench().build().thumbnails();
      artist.await(
          "thumbnails",
          () -> Stream.of("tint", "sum").allMatch(id -> thumbnails.of(id).isPresent()));
      artist.click(artist.part("#play"));
      artist.click(artist.part("#rewind"));
      awaitRest(artist);
      List<Long> compiles = counts().stream().map(Census::compiles).toList();

      artist.click(artist.part("#compare"));
      onUi(() -> document.adjust("Drag", set(document, "tint", "c", 0, 4, 0, 1)));
      artist.await("the new colour", () -> artist.picture().getGreen() > 0.8);
      artist.await(
          "the thumbnail to follow",
          () ->
              thumbnails
                  .of("tint")
                  .orElseThrow()
                  .getPixelReader()
                  .getColor(9, 9)
                  .equals(Color.LIME));
      onUi(document::settle);
      Point2D divider = artist.part(".compare-divider");
      artist.drag(divider, divider.add(40, 0));
      Path file = folder.resolve("shot.png");
      artist.willChoose(file);
      artist.click(artist.part("#screenshot"));
      artist.click(artist.labelled("Save Screenshot…"));
      artist.await("the file", () -> Files.exists(file));
      BufferedImage shot = ImageIO.read(file.toFile());
      // The file has two pixels for each of the screen's.
      assertThat(shot.getRGB(shot.getWidth() / 2 + 70, shot.getHeight() / 2) >> 16 & 0xff)
          .isGreaterThan(150);
      assertThat(shot.getRGB(shot.getWidth() / 2 + 90, shot.getHeight() / 2) >> 16 & 0xff)
          .isLessThan(100);
      artist.willChoose(folder.resolve("shot"));
      artist.keys(KeyCode.F12);
      artist.await("a refusal", () -> artist.read(".toast").contains("is in the way"));
      artist.keys(KeyCode.SHIFT, KeyCode.F12);
      artist.await("the clipboard", () -> Clipboard.getSystemClipboard().hasImage());

      onUi(() -> document.edit("Set", set(document, "sum", "speed", 1)));
      Point2D slider = artist.part("#scrub");
      artist.drag(artist.part("#scrub .thumb"), slider);
      artist.await("five seconds of light", () -> artist.picture().getBlue() > 0.7);
      assertThat(Artist.ask(() -> artist.read(".clock"))).matches("[45]\\.\\d\\d s");

      artist.hover(artist.canvasAt(0.5, 0.05));
      awaitRest(artist);
      List<Census> atRest = counts();
      assertThat(atRest.get(0).compiles()).isEqualTo(compiles.get(0));
      AtomicInteger pulses = new AtomicInteger();
      artist.await("a second of the screen's frames", () -> pulses.incrementAndGet() > 60);
      assertThat(counts()).isEqualTo(atRest);
    }
  }
}
