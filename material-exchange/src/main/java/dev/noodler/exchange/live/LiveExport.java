package dev.noodler.exchange.live;

import dev.noodler.exchange.export.Exporter;
import dev.noodler.exchange.export.Outcome;
import dev.noodler.exchange.export.Request;
import dev.noodler.exchange.export.Watcher;
import dev.noodler.graph.file.UserFolders;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Exports a library at once, and again whenever its files or an editor's unsaved texts change, on a
 * thread of its own. An export that is under way runs to its end, or a long drag would show
 * nothing; the next takes all that has happened meanwhile. Any thread may use it.
 */
public final class LiveExport implements AutoCloseable {
  /** Hears of each export, on the thread that runs it. */
  public interface Listener {
    /** One begins. The result is told of its progress. */
    default Watcher started() {
      return Watcher.NONE;
    }

    void finished(Round round);
  }

  private final Request request;
  private final UserFolders folders;
  private final Listener listener;
  private final ExecutorService thread =
      new ThreadPoolExecutor(
          1,
          1,
          0,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          LiveExport::daemon,
          new ThreadPoolExecutor.DiscardPolicy());
  private final Queue<Path> changed = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean due = new AtomicBoolean();
  private final AtomicBoolean ending = new AtomicBoolean();
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile Supplier<Map<Path, String>> unsaved;

  // The rest belong to the thread.
  private @Nullable Exporter exporter;
  private @Nullable Lookout lookout;
  private @Nullable Map<Path, String> exported;

  private LiveExport(
      Request request,
      UserFolders folders,
      Supplier<Map<Path, String>> unsaved,
      Listener listener) {
    this.request = request;
    this.folders = folders;
    this.unsaved = unsaved;
    this.listener = listener;
  }

  /**
   * Starts with a first export.
   *
   * @param unsaved see {@link #edit}
   */
  public static LiveExport start(
      Request request,
      UserFolders folders,
      Supplier<Map<Path, String>> unsaved,
      Listener listener) {
    LiveExport live = new LiveExport(request, folders, unsaved, listener);
    live.wake();
    return live;
  }

  /**
   * Replaces the texts that stand in for files, by absolute and normalised path. They are asked for
   * on the export's thread, and not at all if newer ones come first.
   */
  public void edit(Supplier<Map<Path, String>> texts) {
    unsaved = texts;
    wake();
  }

  /**
   * Stops, and leaves the folder as a build of the saved files would. Where they have errors, the
   * outcome has no summary, and only the sound ones are taken back to what is saved.
   */
  public CompletableFuture<Outcome> finish() {
    ending.set(true);
    CompletableFuture<Outcome> outcome = CompletableFuture.supplyAsync(this::buildSaved, thread);
    end();
    return outcome;
  }

  /** Stops, and waits until nothing is being written. The folder keeps the last whole export. */
  @Override
  public void close() {
    ending.set(true);
    end();
    ended.join();
  }

  private void end() {
    thread.execute(
        () -> {
          try {
            Optional.ofNullable(lookout).ifPresent(Lookout::close);
          } finally {
            ended.complete(null);
          }
        });
    thread.shutdown();
  }

  private void wake() {
    if (!due.getAndSet(true)) {
      thread.execute(this::catchUp);
    }
  }

  private void catchUp() {
    due.set(false);
    if (ending.get()) {
      return;
    }
    if (lookout == null) {
      lookout = new Lookout(request, folders, this::notice);
    }
    // Judged here, by the export that was running when they happened.
    List<Path> causes =
        lookout.relevant(
            Stream.generate(changed::poll).takeWhile(Objects::nonNull).distinct().toList());
    Map<Path, String> texts = unsaved.get();
    if (!causes.isEmpty() || !texts.equals(exported)) {
      exported = texts;
      round(lookout, texts, causes);
    }
  }

  private void round(Lookout watching, Map<Path, String> texts, List<Path> causes) {
    long began = System.nanoTime();
    Watcher watcher = Attempts.stoppable(listener.started(), ending::get);
    if (!causes.isEmpty()) {
      watching.survey();
    }
    Outcome outcome = Attempts.outcome(() -> exporter().export(texts, watcher));
    if (!ending.get()) {
      watching.learn(outcome);
      listener.finished(
          new Round(
              Attempts.with(outcome, watching.problems()),
              causes,
              Duration.ofNanos(System.nanoTime() - began)));
    }
  }

  private Outcome buildSaved() {
    Outcome built =
        Attempts.once(
            new Request(request.source(), request.target(), request.out(), Request.Mode.BUILD),
            folders,
            Watcher.NONE);
    return built.summary().isPresent()
        ? built
        : Attempts.with(
            built, Attempts.outcome(() -> exporter().export(Map.of(), Watcher.NONE)).diagnostics());
  }

  private Exporter exporter() {
    if (exporter == null) {
      exporter = new Exporter(request, folders);
    }
    return exporter;
  }

  private void notice(Set<Path> paths) {
    changed.addAll(paths);
    wake();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "noodler-live-export");
    thread.setDaemon(true);
    return thread;
  }
}
