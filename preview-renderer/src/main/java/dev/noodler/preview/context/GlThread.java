package dev.noodler.preview.context;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.lwjgl.opengl.GL;

/** A thread with an OpenGL context, which runs jobs in the order that they were given. */
public final class GlThread implements AutoCloseable {
  /** Drivers compile on the caller's stack, and recurse through long chains of expressions. */
  private static final long STACK_BYTES = 256L << 20;

  private final ExecutorService executor;
  private final Context context;
  private final Thread thread;
  private final CompletableFuture<Void> released = new CompletableFuture<>();

  private GlThread(ExecutorService executor, Context context) {
    this.executor = executor;
    this.context = context;
    this.thread = Thread.currentThread();
  }

  /** Starts the thread and waits for its context. */
  public static Result<GlThread> start() {
    ExecutorService executor =
        Executors.newSingleThreadExecutor(
            jobs -> {
              Thread thread = new Thread(null, jobs, "noodler-gl", STACK_BYTES);
              thread.setDaemon(true);
              return thread;
            });
    Result<GlThread> started =
        CompletableFuture.supplyAsync(
                () -> Contexts.open().map(context -> new GlThread(executor, context)), executor)
            .join();
    if (!started.isOk()) {
      executor.shutdown();
    }
    return started;
  }

  /** How to get OpenGL on this system. */
  public static String advice() {
    return Contexts.advice();
  }

  /** Queues a job. One whose future is cancelled before its turn is skipped. */
  public synchronized <T> CompletableFuture<Result<T>> submit(Supplier<Result<T>> job) {
    return executor.isShutdown()
        ? CompletableFuture.completedFuture(
            Result.failure(Diagnostic.error(Place.WHOLE, "the preview has been closed.")))
        : CompletableFuture.supplyAsync(job, executor);
  }

  /** Finishes the queued jobs, and destroys the context with every object in it. */
  @Override
  public void close() {
    synchronized (this) {
      if (!executor.isShutdown()) {
        executor.execute(this::release);
        executor.shutdown();
      }
    }
    // A future's callback may close from this very thread, which cannot wait for itself.
    if (!Thread.currentThread().equals(thread)) {
      released.join();
    }
  }

  private void release() {
    try {
      context.close();
      GL.setCapabilities(null);
    } finally {
      released.complete(null);
    }
  }
}
