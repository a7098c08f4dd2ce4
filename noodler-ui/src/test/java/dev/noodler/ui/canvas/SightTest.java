package dev.noodler.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.ui.diagram.View;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SightTest {
  @ParameterizedTest
  @CsvSource({
    "in sight,             100, 100, 100,    0,    0",
    "over the left edge,   -50, 100, 100,   70,    0",
    "over the right edge,  750, 100, 100,  -70,    0",
    "below the bottom,     100, 900, 100,    0, -420",
    "under the minimap,    650, 420, 100,    0,  -40",
    "wider than the pane,  300, 100, 900, -280,    0"
  })
  void theViewPansAsLittleAsShowsAnArea(
      String where, int x, int y, int width, int across, int down) {
    Sight sight = new Sight(800, 600, new Rectangle2D(600, 500, 200, 100));
    assertThat(sight.showing(new Rectangle2D(x, y, width, 100), View.INITIAL).origin())
        .as(where)
        .isEqualTo(new Point2D(across, down));
  }
}
