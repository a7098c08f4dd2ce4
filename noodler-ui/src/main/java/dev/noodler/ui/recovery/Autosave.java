package dev.noodler.ui.recovery;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import javafx.util.Subscription;

/** Keeps a draft of everything unsaved, at most a second behind. It rests while nothing changes. */
public final class Autosave {
  private static final Duration LAG = Duration.seconds(1);

  /** How soon a draft that could not go in its usual folder is tried again. */
  private static final Duration RETRY = Duration.seconds(2);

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
  private final Map<String, Source> followed = new HashMap<>();
  private final Set<String> stale = new LinkedHashSet<>();
  private final PauseTransition lag = new PauseTransition(LAG);
  private final PauseTransition retry = new PauseTransition(RETRY);
  private final ObjectProperty<Optional<Diagnostic>> trouble =
      new SimpleObjectProperty<>(Optional.empty());

  /** By key, why a draft is not in its usual folder. It belongs to the disk thread. */
  private final Map<String, Diagnostic> failures = new HashMap<>();

  /** Recovered drafts, which go once the new ones are kept. It belongs to the disk thread. */
  private final Set<String> replaced = new HashSet<>();

  private Set<String> failing = Set.of();
  private boolean closed;

  /** Follows nothing yet. {@code disk} is one thread. */
  public Autosave(DraftStore store, Executor disk) {
    this.store = store;
    this.disk = disk;
    lag.setOnFinished(event -> flush());
    retry.setOnFinished(event -> flushWithFailed());
  }

  /** A warning while drafts go to the spare folder, and an error while any is kept nowhere. */
  public ObservableValue<Optional<Diagnostic>> trouble() {
    return trouble;
  }

  /** Follows a source. Unsubscribing discards its draft. */
  public Subscription follow(Source source) {
    String key = DraftStore.freshKey();
    Runnable changed =
        () -> {
          if (source.unsaved().getValue()) {
            followed.put(key, source);
            stale.add(key);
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
                    // The editor may have been killed while it saved this very file.
                    AtomicFiles.sweep(requireNonNull(draft.file().getParent()));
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
                onDisk(() -> replaced.addAll(prepared.keySet()));
              });
        });
  }

  /** Writes what is still followed and unsaved, and leaves it for the next editor. */
  public void close() {
    closed = true;
    retry.stop();
    flushWithFailed();
    disk.execute(store::release);
  }

  /** Writes the drafts that are due without waiting. */
  public void flush() {
    lag.stop();
    Map<String, Supplier<Draft>> due = new LinkedHashMap<>();
    stale.forEach(key -> due.put(key, requireNonNull(followed.get(key)).snapshot()));
    stale.clear();
    onDisk(
        () ->
            due.forEach(
                (key, draft) ->
                    store
                        .put(key, draft.get())
                        .ifPresentOrElse(
                            why -> failures.put(key, why), () -> failures.remove(key))));
  }

  private void flushWithFailed() {
    failing.stream().filter(followed::containsKey).forEach(stale::add);
    flush();
  }

  private void discard(String key) {
    stale.remove(key);
    if (followed.remove(key) != null) {
      onDisk(
          () -> {
            store.remove(key);
            failures.remove(key);
          });
    }
  }

  private void onDisk(Runnable job) {
    disk.execute(
        () -> {
          job.run();
          if (!Diagnostic.anyError(failures.values())) {
            replaced.forEach(store::remove);
            replaced.clear();
          }
          Map<String, Diagnostic> now = Map.copyOf(failures);
          Platform.runLater(() -> report(now));
        });
  }

  private void report(Map<String, Diagnostic> now) {
    failing = now.keySet();
    trouble.set(now.values().stream().max(Comparator.comparing(Diagnostic::isError)));
    if (now.isEmpty() || closed) {
      retry.stop();
    } else {
      retry.play();
    }
  }
}
