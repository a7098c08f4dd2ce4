package dev.noodler.cli.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final StringWriter err = new StringWriter();

  @Test
  void aLogGetsTheFirstStepTheLastAndOneEveryTenSeconds() {
    AtomicLong nanos = new AtomicLong();
    try (Progress progress =
        new Lines("frames", 25, new PrintWriter(err), () -> nanos.addAndGet(1_000_000_000))) {
      for (int i = 0; i < 25; i++) {
        progress.step();
      }
    }
    assertThat(err.toString().lines())
        .containsExactly("[1/25] frames", "[11/25] frames", "[21/25] frames", "[25/25] frames");
  }

  @Test
  void aTerminalGetsOneLineThatIsRedrawnAndEndsComplete() {
    try (Progress progress = new Bar("frames", 2, new PrintWriter(err))) {
      progress.step();
      progress.step();
    }
    assertThat(err.toString())
        .startsWith("\rframes")
        .contains("100%", "2/2")
        .containsOnlyOnce("\n");
  }
}
