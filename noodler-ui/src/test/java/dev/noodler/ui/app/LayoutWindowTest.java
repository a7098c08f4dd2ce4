package dev.noodler.ui.app;

import static dev.noodler.ui.app.Artist.ask;
import static dev.noodler.ui.app.CanvasWindowTest.RED;
import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.graph.model.Node;
import dev.noodler.preview.render.Renderer;
import dev.noodler.ui.browser.NewFiles;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Samples;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The panes, the tabs, the browser and the palette. Only the thumbnails need OpenGL. */
class LayoutWindowTest {
  @TempDir Path folder;
  @TempDir Path user;

  private Artist open(Document document) {
    return new Artist(document, Artist::noOpenGl, UserFolders.in(user));
  }

  private static double width(Artist artist, String selector) {
    return ask(() -> artist.find(selector).orElseThrow().getLayoutBounds().getWidth());
  }

  private static void create(Artist artist, String command, String name) {
    artist.click(artist.labelled(command));
    artist.part(".prompt");
    artist.enter(name);
  }

  @Test
  void theBrowsersFilesAreDraggedToTheCanvasRenamedAndDeleted() throws IOException {
    Document sample = Samples.open(folder, RED);
    Path child =
        NewFiles.instance(folder.resolve("child.noodle"), sample.home().file()).orElseThrow();
    ImageIO.write(
        new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB),
        "png",
        folder.resolve("soot.png").toFile());
    try (Artist artist = open(sample)) {
      artist.drag(artist.labelled(".library-browser", "soot"), artist.header("uv"));
      assertThat(GraphFiles.format(artist.graph())).contains("\"soot.png\"");
      assertThat(
              ask(
                  () ->
                      artist
                          .canvas()
                          .diagram()
                          .boxesIn(artist.canvas().diagram().box("uv").orElseThrow().bounds())))
          .hasSize(1);
      artist.keys(CONTROL, KeyCode.Z);

      artist.openMenu(artist.labelled(".library-browser", "sample"));
      create(artist, "Rename…", "k");
      artist.awaitTitle("k.noodle");
      assertThat(child).content().contains("\"k.noodle\"");

      artist.openMenu(artist.labelled(".library-browser", "k"));
      artist.click(artist.labelled("Delete…"));
      artist.awaitText(".prompt", "This will break child.noodle.");
      artist.click(artist.labelled(".prompt", "Delete"));
      artist.await("the tab to close", () -> artist.tabs().equals(List.of("untitled")));
      assertThat(folder.resolve(".trash/k.noodle")).exists();
    }
  }

  @Test
  void aLibraryGrowsFromTheBrowserAndASavedSubgraphReachesItsMaterial() {
    try (Artist artist = open(Samples.open(folder, RED))) {
      artist.click(artist.part("#new-file"));
      create(artist, "New Subgraph…", "lerp");
      artist.awaitText(".prompt", "There is a node called lerp already.");
      artist.enter("x");
      artist.awaitTitle("lerpx.noodle");
      artist.keys(CONTROL, KeyCode.W);
      artist.awaitText(".library-browser", "lerpx");

      artist.keys(CONTROL, SHIFT, KeyCode.B);
      artist.keys(KeyCode.L);
      artist.keys(KeyCode.X);
      Point2D drop = artist.canvasAt(0.5, 0.3);
      artist.drag(artist.labelled("Lerpx"), drop);
      String id = ask(() -> artist.document().selection().getValue().iterator().next());
      assertThat(artist.graph().node(id)).map(Node::type).contains("lerpx");
      assertThat(artist.header(id).getY()).isCloseTo(drop.getY(), within(30.0));

      artist.keys(CONTROL, SHIFT, KeyCode.B);
      artist.enter("panner");
      assertThat(artist.graph().nodes().values()).map(Node::type).containsOnlyOnce("lerpx", "pan");

      Platform.runLater(() -> artist.desk().enter(folder.resolve("nodes/lerpx.noodle"), "inner"));
      artist.awaitText(".breadcrumbs", "inner");
      Platform.runLater(
          () -> artist.document().edit("Describe", artist.document().graph().withHelp("Mended.")));
      artist.keys(CONTROL, KeyCode.S);
      artist.click(artist.part(".breadcrumbs .crumb"));
      artist.awaitTitle("*sample.noodle");
      artist.await(
          "the material to know the saved subgraph",
          () ->
              artist
                  .document()
                  .home()
                  .catalog()
                  .find("lerpx")
                  .orElseThrow()
                  .signature()
                  .help()
                  .equals("Mended."));

      artist.openMenu(artist.labelled(".library-browser", "sample"));
      create(artist, "New Instance…", "red");
      artist.awaitTitle("red.noodle");
      artist.awaitText(".inspector", "green");
      assertThat(ask(() -> artist.find(".graph-pane"))).isEmpty();
      assertThat(width(artist, ".preview-pane")).isGreaterThan(1.5 * width(artist, ".inspector"));

      artist.click(artist.labelled("dissolve"));
      artist.awaitTitle("dissolve.noodle (preset)");
      artist.click(artist.labelled("billboards"));
      artist.awaitTitle("billboards.noodle (preset)");
      assertThat(ask(artist::tabs)).containsExactly("sample", "lerpx", "red", "billboards");
    }
  }

  @Test
  void panesThemeTabsAndRecentFilesComeBackInTheNextRun() throws IOException {
    Path other =
        GraphFiles.save(Samples.graph(RED), folder.toRealPath().resolve("other.noodle"))
            .orElseThrow();
    double dragged;
    try (Artist artist = open(Samples.open(folder, RED))) {
      artist.awaitText(".node-palette", "Color");
      double before = width(artist, ".library-browser");
      Point2D seam = artist.part(".grip.left");
      artist.drag(seam, seam.add(80, 0));
      dragged = width(artist, ".library-browser");
      assertThat(dragged).isCloseTo(before + 80, within(3.0));
      artist.keys(CONTROL, KeyCode.DIGIT2);
      artist.keys(CONTROL, SHIFT, KeyCode.T);
      artist.keys(CONTROL, KeyCode.B);
      artist.enter("other");
      artist.awaitTitle("other.noodle");
      artist.keys(CONTROL, KeyCode.TAB);
      artist.awaitTitle("sample.noodle");
      artist.keys(CONTROL, SHIFT, KeyCode.TAB);
      artist.keys(KeyCode.F1);
      assertThat(ask(() -> artist.read(".shortcuts")))
          .contains("Save As\nCtrl+Shift+S", "Ctrl+Y", "Space");
      assertThat(ask(() -> artist.read(".shortcuts .key")).lines()).doesNotHaveDuplicates();
    }

    Profile next = Profile.in(UserFolders.in(user), Map.of());
    List<Path> tabs = next.memory().tabs();
    try (Artist artist =
        new Artist(next.memory().lastGraph().orElseThrow(), Renderer::open, next.folders())) {
      Platform.runLater(() -> artist.desk().restore(tabs));
      artist.await("both tabs", () -> artist.tabs().equals(List.of("sample", "other")));
      assertThat(artist.document().home().file()).isEqualTo(other);
      assertThat(width(artist, ".library-browser")).isCloseTo(dragged, within(1.0));
      assertThat(ask(() -> artist.find(".code-pane"))).isEmpty();
      assertThat(ask(() -> artist.find(".root.light"))).isPresent();

      artist.await(
          "a red thumbnail",
          () ->
              artist
                  .find(".file-tile .image-view")
                  .map(view -> ((ImageView) view).getImage())
                  .map(
                      image ->
                          image
                              .getPixelReader()
                              .getColor((int) image.getWidth() / 2, (int) image.getHeight() / 2))
                  .filter(color -> color.getRed() > color.getGreen() + 0.4)
                  .isPresent());

      artist.keys(CONTROL, KeyCode.W);
      artist.click(artist.labelled("File"));
      artist.hover(artist.labelled("Open Recent"));
      artist.click(artist.labelled("other.noodle  ·  " + folder.getFileName()));
      artist.awaitTitle("other.noodle");
    }
  }
}
