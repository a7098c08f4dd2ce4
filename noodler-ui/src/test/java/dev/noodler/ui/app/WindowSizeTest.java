package dev.noodler.ui.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class WindowSizeTest {
  private static final Rectangle2D LAPTOP = new Rectangle2D(0, 0, 1366, 768);
  private static final Rectangle2D MONITOR = new Rectangle2D(1366, 0, 2560, 1440);
  private static final Rectangle2D ON_MONITOR = new Rectangle2D(1500, 100, 2000, 1200);

  @Test
  void aWindowReturnsToItsScreen() {
    assertThat(WindowSize.place(ON_MONITOR, List.of(LAPTOP, MONITOR))).isEqualTo(ON_MONITOR);
  }

  @Test
  void aWindowWhoseScreenIsGoneComesWhollyOntoAnother() {
    assertThat(WindowSize.place(ON_MONITOR, List.of(LAPTOP))).matches(LAPTOP::contains);
  }
}
