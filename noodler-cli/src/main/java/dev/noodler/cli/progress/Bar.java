package dev.noodler.cli.progress;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Progress on a terminal, with the time that is left. */
final class Bar implements Progress {
  /** In characters, which even a narrow terminal has. */
  private static final int WIDTH = 72;

  private static final int REDRAW_MILLIS = 200;

  private final PrintWriter err;
  private final ProgressBar bar;

  Bar(String task, int steps, PrintWriter err) {
    this.err = err;
    this.bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(steps)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            .setConsumer(
                new DelegatingProgressBarConsumer(line -> err.append("\r" + line).flush(), WIDTH))
            .build();
  }

  @Override
  public void step() {
    bar.step();
  }

  @Override
  public void close() {
    bar.close();
    err.println();
  }
}
