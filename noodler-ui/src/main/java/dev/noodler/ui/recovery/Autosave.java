package dev.noodler.ui.recovery;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import javafx.util.Subscription;

/** Keeps a draft of everything unsaved, at most a second behind. It rests while nothing changes. */
public final class Autosave {
  private static final Duration LAG = Duration.seconds(1);

  /** Something that can hold unsaved work. */
  public interface Source {
    /** Changes whenever the draft may have. */
    ObservableValue<?> content();

    /** Whether it holds work that its file does not. */
    ObservableValue<Boolean> unsaved();

    /** The present state, which is turned into text later and on another thread. */
    Supplier<Draft> snapshot();
  }

  private final DraftStore store;
  private final Executor disk;
  private final Consumer<Diagnostic> onFailure;
  private final Map<String, Source> stale = new LinkedHashMap<>();
  private final PauseTransition lag = new PauseTransition(LAG);

  /** Belongs to the disk thread. */
  private boolean failing;

  /**
   * Follows nothing yet.
   *
   * @param disk one thread
   * @param onFailure hears on the UI thread, and once until autosaving has worked again
   */
  public Autosave(DraftStore store, Executor disk, Consumer<Diagnostic> onFailure) {
    this.store = store;
    this.disk = disk;
    this.onFailure = onFailure;
    lag.setOnFinished(event -> flush());
  }

  /** Follows a source. Unsubscribing discards its draft. */
  public Subscription follow(Source source) {
    String key = DraftStore.freshKey();
    Runnable changed =
        () -> {
          if (source.unsaved().getValue()) {
            stale.put(key, source);
            // Not from the start, or unbroken work would never be kept.
            lag.play();
          } else {
            discard(key);
          }
        };
    changed.run();
    return Subscription.combine(
        source.content().subscribe((before, now) -> changed.run()),
        source.unsaved().subscribe((before, now) -> changed.run()),
        () -> discard(key));
  }

  /**
   * Hands over the drafts of dead editors.
   *
   * @param prepare runs on the disk thread; a draft that it fails on stays for another time
   * @param show runs on the UI thread, and must have each of them {@linkplain #follow followed}
   */
  public <T> void recover(Function<Draft, Result<T>> prepare, Consumer<Result<List<T>>> show) {
    disk.execute(
        () -> {
          Result<Map<String, Draft>> adopted = store.adoptAbandoned();
          Map<String, T> prepared = new LinkedHashMap<>();
          List<Diagnostic> warnings = new ArrayList<>(adopted.diagnostics());
          adopted
              .orElseThrow()
              .forEach(
                  (key, draft) -> {
                    Result<T> result = prepare.apply(draft);
                    result.value().ifPresent(value -> prepared.put(key, value));
                    result
                        .diagnostics()
                        .forEach(
                            each -> warnings.add(Diagnostic.warning(each.place(), each.message())));
                  });
          Platform.runLater(
              () -> {
                show.accept(Result.unlessErrors(warnings, () -> List.copyOf(prepared.values())));
                flush();
                // The new drafts are on disk before the old ones go.
                disk.execute(
                    () ->
                        prepared.keySet().stream().filter(key -> !failing).forEach(store::remove));
              });
        });
  }

  /** Writes what is still followed and unsaved, and leaves it for the next editor. */
  public void close() {
    flush();
    disk.execute(store::release);
  }

  private void flush() {
    lag.stop();
    stale.forEach(
        (key, source) -> {
          Supplier<Draft> draft = source.snapshot();
          disk.execute(() -> report(store.put(key, draft.get())));
        });
    stale.clear();
  }

  private void discard(String key) {
    stale.remove(key);
    disk.execute(() -> store.remove(key));
  }

  private void report(List<Diagnostic> problems) {
    if (!failing && !problems.isEmpty()) {
      Platform.runLater(() -> onFailure.accept(problems.get(0)));
    }
    failing = !problems.isEmpty();
  }
}
