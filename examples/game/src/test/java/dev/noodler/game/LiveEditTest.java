package dev.noodler.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.glGetError;

import dev.noodler.exchange.export.Destination;
import dev.noodler.exchange.export.Exporter;
import dev.noodler.exchange.export.Request;
import dev.noodler.exchange.export.Watcher;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.runtime.Bundle;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.opengl.GL;

class LiveEditTest {
  private static final int WIDTH = 160;
  private static final int HEIGHT = 90;
  private static final Path ROOT = Path.of(System.getProperty("noodler.root"));

  private final BlockingQueue<ByteBuffer> frames = new ArrayBlockingQueue<>(1);
  private final AtomicBoolean playing = new AtomicBoolean(true);

  @Test
  void editingAGraphChangesTheRunningGamesPixels(@TempDir Path home) throws Exception {
    Path library = ROOT.resolve("examples/game/library").toAbsolutePath().normalize();
    Path out = home.resolve("out");
    Exporter exporter =
        new Exporter(
            new Request(library, Destination.BUNDLE, out, Request.Mode.WATCH),
            UserFolders.in(home));
    assertThat(exporter.export(Map.of(), Watcher.NONE).diagnostics()).isEmpty();
    CompletableFuture<Void> game =
        CompletableFuture.runAsync(() -> play(out), job -> new Thread(job).start());
    try {
      ByteBuffer before = next(game);
      assertThat(next(game)).as("the clock stands still").isEqualTo(before);
      assertThat(greenShare(before)).isLessThan(0.01);

      Path floor = library.resolve("floor.noodle");
      String edited =
          Files.readString(floor)
              .replace("\"emissive\": \"reflection\"", "\"emissive\": [0, 3, 0]");
      assertThat(exporter.export(Map.of(floor, edited), Watcher.NONE).summary()).isPresent();
      assertThat(greenShare(afterAnExport(game)))
          .as("the floor fills over half the view")
          .isGreaterThan(0.5);

      exporter.export(Map.of(), Watcher.NONE);
      assertThat(afterAnExport(game)).isEqualTo(before);
    } finally {
      playing.set(false);
      frames.clear();
      game.get(1, TimeUnit.MINUTES);
    }
  }

  private void play(Path out) {
    // Decoding the exporter's images has told LWJGL not to load OpenGL by itself.
    if (GL.getFunctionProvider() == null) {
      GL.create();
    }
    try (Window window = new Window(WIDTH, HEIGHT);
        Bundle bundle = Bundle.load(out)) {
      Main.play(
          window,
          new Game(bundle),
          () -> Main.START,
          () -> {
            assertThat(glGetError()).isZero();
            try {
              frames.put(window.pixels());
            } catch (InterruptedException e) {
              throw new IllegalStateException(e);
            }
            return playing.get();
          });
    }
  }

  /** One frame may be in the queue, and another under way. */
  private ByteBuffer afterAnExport(CompletableFuture<Void> game) throws InterruptedException {
    next(game);
    next(game);
    return next(game);
  }

  private ByteBuffer next(CompletableFuture<Void> game) throws InterruptedException {
    for (int seconds = 0; seconds < 120; seconds++) {
      ByteBuffer frame = frames.poll(1, TimeUnit.SECONDS);
      if (frame != null) {
        return frame;
      }
      game.getNow(null);
    }
    throw new AssertionError("The game draws nothing");
  }

  private static double greenShare(ByteBuffer rgba) {
    return IntStream.range(0, WIDTH * HEIGHT)
            .map(
                pixel ->
                    (rgba.get(4 * pixel + 1) & 0xFF)
                        - Math.max(rgba.get(4 * pixel) & 0xFF, rgba.get(4 * pixel + 2) & 0xFF))
            .filter(lead -> lead > 30)
            .count()
        / (double) (WIDTH * HEIGHT);
  }
}
