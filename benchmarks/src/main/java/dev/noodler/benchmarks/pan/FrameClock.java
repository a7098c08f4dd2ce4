package dev.noodler.benchmarks.pan;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;

/**
 * Takes a step in each frame. JavaFX starts no frame until the last but one is on the screen, so
 * the time between frames includes their rendering.
 */
final class FrameClock extends AnimationTimer {
  /**
   * Milliseconds for each frame.
   *
   * @param slow what all but the slowest one in twenty take
   * @param cpu of the UI and render threads together, which a busy machine disturbs less
   */
  record Timing(double mean, double slow, double cpu) {}

  private final IntConsumer step;
  private final long[] starts;
  private final CompletableFuture<Timing> done = new CompletableFuture<>();
  private final List<Thread> threads =
      Thread.getAllStackTraces().keySet().stream()
          .filter(each -> each.getName().matches("JavaFX Application Thread|QuantumRenderer.*"))
          .toList();
  private int frame;
  private long cpuAtStart;

  private FrameClock(int frames, IntConsumer step) {
    this.step = step;
    starts = new long[frames + 1];
  }

  static Timing time(int frames, IntConsumer step) {
    FrameClock clock = new FrameClock(frames, step);
    Platform.runLater(clock::start);
    return clock.done.join();
  }

  @Override
  public void handle(long now) {
    starts[frame] = System.nanoTime();
    if (frame == 0) {
      cpuAtStart = cpu();
    }
    if (frame + 1 < starts.length) {
      step.accept(frame++);
      return;
    }
    stop();
    long[] lengths = new long[frame];
    Arrays.setAll(lengths, i -> starts[i + 1] - starts[i]);
    Arrays.sort(lengths);
    done.complete(
        new Timing(
            (starts[frame] - starts[0]) / 1e6 / frame,
            lengths[frame * 19 / 20] / 1e6,
            (cpu() - cpuAtStart) / 1e6 / frame));
  }

  private long cpu() {
    return threads.stream()
        .mapToLong(each -> ManagementFactory.getThreadMXBean().getThreadCpuTime(each.getId()))
        .sum();
  }
}
