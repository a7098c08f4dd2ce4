package dev.noodler.ui.thumbnail;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.render.Renderer;
import dev.noodler.ui.build.Threads;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * A second renderer, for all that must not hold up the viewport. It runs one short job at a time.
 * It starts none while the viewport waits for a shader, and takes a small share of the time while
 * the viewport is in motion, since the two share a processor or a GPU.
 */
public final class Darkroom {
  /** Whose jobs come first. */
  public enum Rank {
    READOUT,
    NODES,
    LIBRARY,
    ANIMATION,
    OUTPUT
  }

  /** Work for the darkroom's thread, which may wait for the renderer. */
  public interface Job {
    /** Does it, and gives what the UI thread is to do with the outcome. */
    Runnable run(Renderer renderer);
  }

  /** The viewport, as far as it concerns the darkroom. */
  public interface Foreground {
    boolean awaitsShader();

    boolean isInMotion();
  }

  /** After a job, the viewport in motion has this many times as long to itself. */
  private static final int REST_FACTOR = 8;

  private static final long LONGEST_REST_NANOS = 400_000_000;

  private final Supplier<Result<Renderer>> openGl;
  private final Foreground foreground;
  private final Map<Rank, Supplier<Optional<Job>>> sources = new EnumMap<>(Rank.class);
  private final ExecutorService thread = Threads.newWorker("noodler-darkroom");
  private final ExecutorService aside = Threads.newWorker("noodler-picture-cache");

  /** The darkroom's thread's own. Null until the first job. */
  private @Nullable Result<Renderer> renderer;

  private boolean working;
  private boolean closed;

  public Darkroom(Supplier<Result<Renderer>> openGl, Foreground foreground) {
    this.openGl = openGl;
    this.foreground = foreground;
  }

  /** Takes jobs from a source, which is asked on the UI thread whenever it has its turn. */
  public void serve(Rank rank, Supplier<Optional<Job>> source) {
    sources.put(rank, source);
  }

  /** Says that a source may have a job, or that the viewport has got its shader. */
  public void wake() {
    if (working || closed || foreground.awaitsShader()) {
      return;
    }
    for (Supplier<Optional<Job>> source : sources.values()) {
      Optional<Job> job = source.get();
      if (job.isPresent()) {
        working = true;
        thread.execute(() -> run(job.get()));
        return;
      }
    }
  }

  /** A thread for work that needs no renderer, and so no turn. */
  Executor aside() {
    return aside;
  }

  /** Whether it has no job under way, and none that it is resting before. */
  public boolean isIdle() {
    return !working;
  }

  /** Starts no more jobs. The future completes when OpenGL has been let go. */
  public CompletableFuture<Void> close() {
    if (closed) {
      return CompletableFuture.completedFuture(null);
    }
    closed = true;
    CompletableFuture<Void> released =
        CompletableFuture.runAsync(
            () -> Optional.ofNullable(renderer).flatMap(Result::value).ifPresent(Renderer::close),
            thread);
    thread.shutdown();
    aside.shutdown();
    return released;
  }

  private void run(Job job) {
    if (renderer == null) {
      renderer = openGl.get();
    }
    // Without OpenGL it stays at work for good. The viewport says what is missing.
    renderer.value().ifPresent(opened -> run(job, opened));
  }

  private void run(Job job, Renderer opened) {
    long start = System.nanoTime();
    try {
      Platform.runLater(job.run(opened));
    } finally {
      long rest = Math.min(LONGEST_REST_NANOS, REST_FACTOR * (System.nanoTime() - start));
      Platform.runLater(() -> rest(rest));
    }
  }

  private void rest(long nanos) {
    if (foreground.isInMotion() && !closed) {
      CompletableFuture.delayedExecutor(nanos, TimeUnit.NANOSECONDS, Platform::runLater)
          .execute(this::resume);
    } else {
      resume();
    }
  }

  private void resume() {
    working = false;
    wake();
  }
}
