package dev.noodler.benchmarks.pan;

import dev.noodler.benchmarks.pan.FrameClock.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;

/**
 * Prints what a frame of the canvas costs in software rendering, and exits 1 if a goal is missed.
 */
public final class PanReport {
  private static final double MOST_RATIO = 2;
  private static final double LEAST_FRAMES_A_SECOND = 30;
  private static final double LEAST_ZOOM = 0.02;

  /** A drag goes once round a circle in this many frames. */
  private static final int FRAMES = 120;

  /** In pixels: a pan of 13 a frame, which keeps bringing new parts of the graph into sight. */
  private static final double PAN_RADIUS = 250;

  private static final double MOVE_RADIUS = 60;

  private record Pair(Timing small, Timing large) {
    double ratio() {
      return large.mean() / small.mean();
    }
  }

  private final Stage stage = ask(Stage::new);
  private final CanvasRig small;
  private final CanvasRig large;

  private PanReport(Path folder) {
    small = ask(() -> new CanvasRig(100, folder));
    large = ask(() -> new CanvasRig(2000, folder));
  }

  public static void main(String[] arguments) throws IOException {
    System.setProperty("prism.order", "sw");
    System.setProperty("javafx.animation.fullspeed", "true");
    Platform.startup(() -> {});
    Path folder = Files.createTempDirectory("noodler-pan");
    boolean met;
    try {
      met = new PanReport(folder).print();
    } finally {
      Platform.exit();
      Files.delete(folder);
    }
    System.exit(met ? 0 : 1);
  }

  private boolean print() {
    show(large);
    double whole = ask(large::framingZoom);
    List<Double> zooms =
        List.of(1.0, 0.5, 0.25, 0.1, whole, LEAST_ZOOM).stream().distinct().toList();
    // Once through for the JIT.
    zooms.forEach(zoom -> pan(large, zoom));

    System.out.printf(
        Locale.ROOT,
        "Milliseconds a frame on a canvas of %d x %d: mean, 95th percentile, CPU.%n%n"
            + "| Action | Zoom | 100 nodes | 2,000 nodes | Ratio | Ratio of CPU |%n|---|---|---|---|---|---|%n",
        CanvasRig.WIDTH,
        CanvasRig.HEIGHT);
    double worstRatio = 0;
    double slowestFarOut = 0;
    for (double zoom : zooms) {
      Pair pans = row("Pan", zoom, rig -> pan(rig, zoom));
      worstRatio = Math.max(worstRatio, pans.ratio());
      slowestFarOut = Math.max(slowestFarOut, zoom <= whole ? pans.large().mean() : 0);
    }
    for (double zoom : List.of(1.0, 0.5, whole)) {
      row("Drag a node", zoom, rig -> move(rig, zoom));
      row("Zoom", zoom, rig -> zoom(rig, zoom));
    }
    double rate = 1000 / slowestFarOut;
    System.out.printf(
        Locale.ROOT,
        "%nPanning 2,000 nodes costs at most %.2f times 100 (goal: %.0f).%n"
            + "Zoomed fully out, it holds %.0f frames a second (goal: %.0f).%n",
        worstRatio,
        MOST_RATIO,
        rate,
        LEAST_FRAMES_A_SECOND);
    return worstRatio <= MOST_RATIO && rate >= LEAST_FRAMES_A_SECOND;
  }

  private Pair row(String action, double zoom, Function<CanvasRig, Timing> measure) {
    Pair pair = new Pair(measure.apply(small), measure.apply(large));
    System.out.printf(
        Locale.ROOT,
        "| %s | %.3f | %s | %s | %.2f | %.2f |%n",
        action,
        zoom,
        spelt(pair.small()),
        spelt(pair.large()),
        pair.ratio(),
        pair.large().cpu() / pair.small().cpu());
    return pair;
  }

  private Timing pan(CanvasRig rig, double zoom) {
    prepare(rig, zoom);
    return circle(rig, MouseButton.MIDDLE, CanvasRig.MIDDLE, PAN_RADIUS);
  }

  private Timing move(CanvasRig rig, double zoom) {
    Timing timing = circle(rig, MouseButton.PRIMARY, prepare(rig, zoom), MOVE_RADIUS);
    FrameClock.time(1, frame -> rig.undo());
    return timing;
  }

  private Timing zoom(CanvasRig rig, double zoom) {
    prepare(rig, zoom);
    return FrameClock.time(FRAMES / 4, frame -> rig.zoomBy(frame % 2 == 0 ? 1.1 : 1 / 1.1));
  }

  private static Timing circle(CanvasRig rig, MouseButton button, Point2D start, double radius) {
    FrameClock.time(1, frame -> rig.mouse(MouseEvent.MOUSE_PRESSED, button, start));
    Timing timing =
        FrameClock.time(
            FRAMES,
            frame -> {
              double angle = 2 * Math.PI * (frame + 1) / FRAMES;
              Point2D pixel = start.add(radius * Math.sin(angle), radius * (1 - Math.cos(angle)));
              rig.mouse(MouseEvent.MOUSE_DRAGGED, button, pixel);
            });
    FrameClock.time(1, frame -> rig.mouse(MouseEvent.MOUSE_RELEASED, button, start));
    return timing;
  }

  private Point2D prepare(CanvasRig rig, double zoom) {
    show(rig);
    Point2D header = ask(() -> rig.lookAtTheMiddle(zoom));
    FrameClock.time(4, frame -> {});
    return header;
  }

  private void show(CanvasRig rig) {
    FrameClock.time(
        4,
        frame -> {
          stage.setScene(rig.scene());
          stage.show();
        });
  }

  private static String spelt(Timing timing) {
    return String.format(
        Locale.ROOT, "%.1f, %.1f, %.1f", timing.mean(), timing.slow(), timing.cpu());
  }

  private static <T> T ask(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, Platform::runLater).join();
  }
}
