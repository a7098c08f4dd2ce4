package dev.noodler.benchmarks.editor;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.Scene;
import javafx.stage.Window;

/**
 * What the process does while it is left alone. Times are of the CPU, in milliseconds.
 *
 * @param workers the time of Noodler's own threads
 * @param pulses how often JavaFX went through the windows, as it does for any change or animation
 */
record Idling(double process, double workers, int pulses) {
  /** Long, since a process's time may be counted in steps of 10 ms. */
  static final double MILLISECONDS = 10_000;

  static Idling measure() {
    awaitJit();
    AtomicInteger pulses = new AtomicInteger();
    Runnable count = pulses::incrementAndGet;
    List<Scene> scenes =
        ViewportRig.ask(
            () -> {
              List<Scene> all = Window.getWindows().stream().map(Window::getScene).toList();
              all.forEach(scene -> scene.addPostLayoutPulseListener(count));
              return all;
            });
    double workers = workersTime();
    double process = processTime();
    ViewportRig.pause(MILLISECONDS);
    Idling idling = new Idling(processTime() - process, workersTime() - workers, pulses.get());
    ViewportRig.ask(
        () -> {
          scenes.forEach(scene -> scene.removePostLayoutPulseListener(count));
          return true;
        });
    return idling;
  }

  /** The compiler goes on for a while with what the last measurement made hot. */
  private static void awaitJit() {
    long before;
    do {
      before = ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
      ViewportRig.pause(1500);
    } while (ManagementFactory.getCompilationMXBean().getTotalCompilationTime() > before);
  }

  private static double processTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e6;
  }

  private static double workersTime() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return Arrays.stream(threads.getThreadInfo(threads.getAllThreadIds()))
            .filter(thread -> thread != null && thread.getThreadName().startsWith("noodler"))
            .mapToLong(thread -> threads.getThreadCpuTime(thread.getThreadId()))
            .sum()
        / 1e6;
  }
}
