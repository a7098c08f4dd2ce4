package dev.noodler.exchange.live;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Tells of changed files in batches, on a thread of its own. It watches folders and never files, so
 * a file that is replaced by a rename stays in sight. A folder in a batch stands for all below it.
 */
public final class FolderWatcher implements AutoCloseable {
  /** A program's save is several events, and is over once none has come for this long. */
  private static final long QUIET_MILLIS = 120;

  /** A folder that is never quiet must not hold back the news of the others. */
  private static final long LONGEST_BATCH_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** A lone material's library may be a whole home folder, and the system has few watches. */
  private static final int MOST_FOLDERS_IN_A_TREE = 500;

  private final WatchService service;
  private final int mostFolders;
  private final Consumer<Set<Path>> onChange;
  private final Map<Path, WatchKey> keys = new HashMap<>();
  private Set<Path> trees = Set.of();
  private Set<Path> files = Set.of();
  private boolean closed;

  private FolderWatcher(WatchService service, int mostFolders, Consumer<Set<Path>> onChange) {
    this.mostFolders = mostFolders;
    this.service = service;
    this.onChange = onChange;
  }

  public static FolderWatcher start(Consumer<Set<Path>> onChange) throws IOException {
    return start(MOST_FOLDERS_IN_A_TREE, onChange);
  }

  static FolderWatcher start(int mostFolders, Consumer<Set<Path>> onChange) throws IOException {
    FolderWatcher watcher =
        new FolderWatcher(FileSystems.getDefault().newWatchService(), mostFolders, onChange);
    Thread thread = new Thread(watcher::run, "noodler-watcher");
    thread.setDaemon(true);
    thread.start();
    return watcher;
  }

  /** From now on, watches these folders with all below them, and these files. None need exist. */
  public synchronized void watch(Set<Path> newTrees, Set<Path> newFiles) {
    if (!newTrees.equals(trees) || !newFiles.equals(files)) {
      trees = Set.copyOf(newTrees);
      files = Set.copyOf(newFiles);
      register();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    try {
      service.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void run() {
    try {
      while (true) {
        Set<Path> changed = nextBatch();
        if (!changed.isEmpty()) {
          onChange.accept(changed);
        }
      }
    } catch (ClosedWatchServiceException | InterruptedException e) {
      // It has been closed.
    }
  }

  private Set<Path> nextBatch() throws InterruptedException {
    Set<Path> changed = new TreeSet<>();
    WatchKey key = service.take();
    long began = System.nanoTime();
    while (key != null) {
      Path folder = (Path) key.watchable();
      for (WatchEvent<?> event : key.pollEvents()) {
        // An overflow names no file.
        Path path = event.context() instanceof Path name ? folder.resolve(name) : folder;
        // Windows says that a folder is modified whenever a file in it is.
        if (!event.kind().equals(ENTRY_MODIFY) || !Files.isDirectory(path)) {
          changed.add(path);
        }
      }
      if (!key.reset() && !Files.exists(folder)) {
        changed.add(folder);
      }
      boolean late = System.nanoTime() - began > LONGEST_BATCH_NANOS;
      key = late ? null : service.poll(QUIET_MILLIS, TimeUnit.MILLISECONDS);
    }
    return settle(changed);
  }

  /** Watches new folders before anyone reads them, so that no later write is missed. */
  private synchronized Set<Path> settle(Set<Path> changed) {
    changed.removeIf(path -> !isWanted(path));
    if (changed.stream().anyMatch(path -> keys.containsKey(path) || Files.isDirectory(path))) {
      // A renamed folder takes its watch along, which would go on reporting the old name.
      forget(folder -> changed.stream().anyMatch(folder::startsWith));
      register();
    }
    return changed;
  }

  private boolean isWanted(Path path) {
    return files.stream().anyMatch(file -> file.startsWith(path))
        || trees.stream()
            .anyMatch(tree -> tree.startsWith(path) || (path.startsWith(tree) && !isHidden(path)));
  }

  private void register() {
    if (closed) {
      return;
    }
    Set<Path> wanted = new HashSet<>();
    trees.forEach(tree -> wanted.addAll(below(tree)));
    Stream.concat(trees.stream(), files.stream())
        .flatMap(path -> nearestFolder(path).stream())
        .forEach(wanted::add);
    forget(folder -> !wanted.contains(folder));
    for (Path folder : wanted) {
      try {
        keys.put(folder, folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY));
      } catch (IOException e) {
        // It has gone, or cannot be read; whoever needs a file from it says so.
      }
    }
  }

  private void forget(Predicate<Path> folders) {
    keys.keySet().stream()
        .filter(folders)
        .toList()
        .forEach(folder -> requireNonNull(keys.remove(folder)).cancel());
  }

  private static Optional<Path> nearestFolder(Path path) {
    return Stream.iterate(path, Objects::nonNull, Path::getParent)
        .filter(Files::isDirectory)
        .findFirst();
  }

  /** A folder and those below it, the shallowest first. Links are not followed. */
  private List<Path> below(Path tree) {
    List<Path> found = new ArrayList<>(Files.isDirectory(tree) ? List.of(tree) : List.of());
    for (int i = 0; i < found.size() && found.size() < mostFolders; i++) {
      try (Stream<Path> entries = Files.list(found.get(i))) {
        entries
            .filter(
                entry -> !isHidden(entry) && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
            .limit((long) mostFolders - found.size())
            .forEach(found::add);
      } catch (IOException | UncheckedIOException e) {
        // What cannot be listed holds nothing that can be opened.
      }
    }
    return found;
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }
}
