package dev.noodler.ui.recovery;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One editor's drafts in a folder that all editors share, as files named {@code OWNER_KEY.json}.
 */
final class DraftFolder {
  private static final String EXTENSION = ".json";

  private final Path folder;
  private final String owner;
  private final Set<String> keys = new HashSet<>();
  private @Nullable OwnerLock lock;

  DraftFolder(Path folder, String owner) {
    this.folder = folder;
    this.owner = owner;
  }

  Path fileOf(String key) {
    return folder.resolve(owner + "_" + key + EXTENSION);
  }

  /** Returns what went wrong. A failure leaves the last draft with this key. */
  List<Diagnostic> put(String key, String text) {
    try {
      holdLock();
    } catch (IOException e) {
      return List.of(Diagnostic.error(folder, "cannot be written: " + AtomicFiles.explain(e)));
    }
    keys.add(key);
    return AtomicFiles.write(fileOf(key), text).diagnostics().stream()
        .map(problem -> Diagnostic.error(folder, problem.message()))
        .toList();
  }

  /** False if the draft is still there. */
  boolean remove(String key) {
    boolean gone = !keys.remove(key) || fileOf(key).toFile().delete() || !Files.exists(fileOf(key));
    if (keys.isEmpty()) {
      release();
    }
    return gone;
  }

  /** Lets go of the drafts that are left, so that the next editor recovers them. */
  void release() {
    if (lock != null) {
      lock.release();
      lock = null;
    }
  }

  /** The drafts of editors that no longer run. */
  List<Path> abandoned() {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    AtomicFiles.sweep(folder);
    return Folders.find(folder, EXTENSION).value().orElse(List.of()).stream()
        .filter(file -> OwnerLock.clearIfDead(folder, Folders.stem(file).split("_", -1)[0]))
        .toList();
  }

  /** Makes an abandoned draft this editor's in one step, so that no two editors take it. */
  void adopt(Path file, String key) throws IOException {
    holdLock();
    Files.move(file, fileOf(key), StandardCopyOption.ATOMIC_MOVE);
    keys.add(key);
  }

  private void holdLock() throws IOException {
    // A cleaner may have removed the folder, lock and all.
    if (!Files.isDirectory(folder)) {
      release();
      Files.createDirectories(folder);
    }
    if (lock == null) {
      lock = OwnerLock.take(folder, owner);
    }
  }
}
