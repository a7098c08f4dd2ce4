package dev.noodler.cli.progress;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Progress in a log: a line after the first step and the last, and now and then between. */
final class Lines implements Progress {
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final String task;
  private final int steps;
  private final PrintWriter err;
  private final LongSupplier clock;
  private int done;
  private long lastLine;

  /** The clock counts nanoseconds. */
  Lines(String task, int steps, PrintWriter err, LongSupplier clock) {
    this.task = task;
    this.steps = steps;
    this.err = err;
    this.clock = clock;
  }

  @Override
  public void step() {
    done++;
    long now = clock.getAsLong();
    if (done == 1 || done == steps || now - lastLine >= QUIET_NANOS) {
      lastLine = now;
      err.println("[" + done + "/" + steps + "] " + task);
    }
  }
}
