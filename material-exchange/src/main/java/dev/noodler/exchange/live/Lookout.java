package dev.noodler.exchange.live;

import static java.util.stream.Collectors.toSet;

import dev.noodler.exchange.export.Outcome;
import dev.noodler.exchange.export.Request;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.file.UserFolders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Watches all that an export is made from, and tells of the changes that matter to it. */
final class Lookout implements AutoCloseable {
  /** Half of the watches that an older Linux gives a user. */
  private static final int MOST_FOLDERS = 4000;

  private final Request request;
  private final UserFolders folders;
  private final Result<FolderWatcher> watcher;
  private Interest interest;
  private Set<Path> inputs = Set.of();
  private Set<Path> realInputs = Set.of();

  /** Starts to watch. {@code onChange} hears of every change, on the watcher's thread. */
  Lookout(Request request, UserFolders folders, Consumer<Set<Path>> onChange) {
    this.request = request;
    this.folders = folders;
    watcher = open(request.source(), onChange);
    interest = Interest.in(request, folders);
    watch();
  }

  /** Why nothing can be watched, if that is so. */
  List<Diagnostic> problems() {
    return watcher.diagnostics();
  }

  /** Those of some changed paths that call for an export. */
  List<Path> relevant(Collection<Path> changed) {
    return changed.stream().filter(interest::covers).sorted().toList();
  }

  /** Takes up any new roots. It comes before an export, so that no write during one is missed. */
  void survey() {
    interest = Interest.in(request, folders);
    watch();
  }

  /** Takes up what an export has read. */
  void learn(Outcome outcome) {
    if (!outcome.inputs().equals(inputs)) {
      inputs = outcome.inputs();
      realInputs = inputs.stream().flatMap(Lookout::spellings).collect(toSet());
    }
    interest = interest.after(realInputs, outcome.diagnostics());
    watch();
  }

  @Override
  public void close() {
    watcher.value().ifPresent(FolderWatcher::close);
  }

  private void watch() {
    watcher.value().ifPresent(found -> found.watch(interest.trees(), realInputs));
  }

  /** A link changes when it is pointed elsewhere, and when what it points to does. */
  private static Stream<Path> spellings(Path file) {
    Path folder = Interest.real(file.toAbsolutePath().resolveSibling(""));
    return Stream.of(folder.resolve(String.valueOf(file.getFileName())), Interest.real(file));
  }

  private static Result<FolderWatcher> open(Path source, Consumer<Set<Path>> onChange) {
    try {
      return Result.of(FolderWatcher.start(MOST_FOLDERS, onChange));
    } catch (IOException e) {
      return Result.failure(
          Diagnostic.error(
              source,
              "changes on disk cannot be followed: "
                  + TextFiles.reason(e)
                  + ". Close other programs that watch files, and start again."));
    }
  }
}
