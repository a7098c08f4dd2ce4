package dev.noodler.ui.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Position;
import dev.noodler.ui.document.Samples;
import dev.noodler.ui.settings.Settings;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.SnapshotParameters;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The readout, the heat map, the table and the advice, in a real window. */
class CostWindowTest {
  private static final String GRAPH =
      """
      'nodes': {
        'uv': {'type': 'uv'},
        'wave': {'type': 'sin', 'inputs': {'x': 'uv'}},
        'curve': {'type': 'expression', 'code': 'pow(x, 2.5)', 'inputs': {'x': 'wave'}},
        'out': {'type': 'unlitOutput', 'inputs': {'color': 'curve.out.xyx'}}
      },
      'layout': {'uv': [0, 0], 'wave': [200, 0], 'curve': [400, 0], 'out': [600, 0]}
      """;

  @TempDir Path folder;

  private void budget(int cycles) {
    AtomicFiles.write(
            folder.resolve("noodler.json"),
            "{\"budgets\": {\"rdna2\": {\"tags\": {\"far\": {\"fragment\": {\"cycles\": "
                + cycles
                + "}}}}}}")
        .orElseThrow();
  }

  /** The colour of the top of a node's header. */
  private static Color header(Artist artist, String id) {
    Position at = artist.canvas().diagram().box(id).orElseThrow().at();
    Point2D pixel =
        artist
            .canvas()
            .localToParent(artist.canvas().view().toPixel(new Point2D(at.x() + 80, at.y() + 5)));
    SnapshotParameters one = new SnapshotParameters();
    one.setViewport(new Rectangle2D(Math.rint(pixel.getX()), Math.rint(pixel.getY()), 1, 1));
    return artist.canvas().snapshot(one, null).getPixelReader().getColor(0, 0);
  }

  private static double lightness(Artist artist, String id) {
    return header(artist, id).grayscale().getRed();
  }

  @Test
  void theReadoutIsMeasuredAndHeldToTheBudgetOfATag() {
    budget(2);
    UserFolders user = Artist.withoutBrowser();
    Map<String, String> environment = Map.of("NOODLER_USER_DIR", user.cache().toString());
    try (Artist artist =
        new Artist(Samples.open(folder, GRAPH), Artist::noOpenGl, user, environment)) {
      artist.awaitText(".cost-bar", "measured on RDNA2 with Mesa");
      artist.click(artist.part("#material-tags"));
      artist.enter("far,hero");
      artist.awaitText(".cost-bar", "Over budget");
      assertThat(artist.graph().tags()).containsExactly("far", "hero");

      budget(900);
      artist.awaitText(".cost-bar", "of 900");
      artist.click(artist.labelled("Within budget"));
      artist.awaitText(".cost-pane .details", "occupancy");
      artist.click(artist.labelled("Disassembly"));
      artist.awaitText(".cost-pane .disassembly", "BB0:");

      artist.click(artist.part("#cost-chip"));
      artist.click(artist.labelled("GCN2"));
      artist.awaitText(".cost-bar", "GCN2 with Mesa");
    }
    assertThat(new Settings(user.settings(), Runnable::run).choice("cost.chip", Chip.RDNA2).get())
        .isEqualTo(Chip.GCN2);
  }

  @Test
  void theHeatMapAndTheTableLeadToANodeAndAdviceIsOneUndoStep() {
    try (Artist artist = new Artist(Samples.open(folder, GRAPH), Artist::noOpenGl)) {
      artist.awaitText(".cost-bar", "No driver");
      Color plain = Artist.ask(() -> header(artist, "curve"));
      artist.keys(KeyCode.SHIFT, KeyCode.H);
      artist.awaitText(".heat-legend", "estimated for RDNA2");
      artist.await(
          "the dear node to glow",
          () -> lightness(artist, "curve") > lightness(artist, "out") + 0.2);
      artist.click(artist.part("#heat-map"));
      artist.await("its own colour", () -> header(artist, "curve").equals(plain));

      artist.keys(KeyCode.CONTROL, KeyCode.DIGIT4);
      artist.click(artist.labelled(".cost-table", "curve"));
      artist.await(
          "the node to be selected",
          () -> artist.document().selection().getValue().equals(Set.of("curve")));
      artist.click(artist.labelled(".cost-table", "Node"));
      artist.click(artist.labelled(".cost-table", "wave"));
      artist.await(
          "the other", () -> artist.document().selection().getValue().equals(Set.of("wave")));

      Graph before = artist.graph();
      artist.click(artist.part(".advice-count"));
      artist.click(artist.part(".advice > .title"));
      artist.await("its node", () -> artist.document().selection().getValue().contains("curve"));
      artist.click(artist.part(".advice .remedy"));
      artist.await("the remedy", () -> artist.document().graph().nodes().containsKey("curveGuard"));
      artist.keys(KeyCode.CONTROL, KeyCode.Z);
      artist.await("one undo to take it back", () -> artist.document().graph().equals(before));
    }
  }
}
