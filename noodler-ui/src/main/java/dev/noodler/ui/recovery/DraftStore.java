package dev.noodler.ui.recovery;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One editor's drafts, as files named {@code OWNER_KEY.json}. It is for one thread. */
public final class DraftStore {
  private static final String EXTENSION = ".json";

  private final Path folder;
  private final String owner = freshKey();
  private final Set<String> keys = new HashSet<>();
  private @Nullable OwnerLock lock;

  /** The folder is shared by all editors, and is made only when there is something to keep. */
  public DraftStore(Path folder) {
    this.folder = folder;
  }

  static String freshKey() {
    return java.util.UUID.randomUUID().toString();
  }

  /** Keeps a draft in place of the last one with its key, and returns what went wrong. */
  List<Diagnostic> put(String key, Draft draft) {
    try {
      holdLock();
    } catch (IOException e) {
      return List.of(Diagnostic.error(folder, "cannot be written: " + TextFiles.reason(e) + "."));
    }
    keys.add(key);
    return AtomicFiles.write(fileOf(key), draft.format()).diagnostics();
  }

  List<Diagnostic> remove(String key) {
    try {
      if (keys.remove(key)) {
        Files.deleteIfExists(fileOf(key));
      }
    } catch (IOException e) {
      return List.of(
          Diagnostic.error(fileOf(key), "cannot be removed: " + TextFiles.reason(e) + "."));
    }
    return keys.isEmpty() ? release() : List.of();
  }

  /** Lets go of the drafts that are left, so that the next editor recovers them. */
  List<Diagnostic> release() {
    OwnerLock held = lock;
    lock = null;
    try {
      if (held != null) {
        held.close();
      }
      return List.of();
    } catch (IOException e) {
      return List.of(Diagnostic.error(folder, "cannot be unlocked: " + TextFiles.reason(e) + "."));
    }
  }

  /**
   * Makes the drafts of dead editors this one's, and returns them by key. Each stays on disk
   * throughout, so a second crash loses nothing. One that cannot be read stays, with a warning.
   */
  Result<Map<String, Draft>> adoptAbandoned() {
    Map<String, Draft> adopted = new LinkedHashMap<>();
    List<Diagnostic> warnings = new ArrayList<>();
    List<Path> files =
        Files.isDirectory(folder)
            ? Folders.find(folder, EXTENSION).value().orElse(List.of())
            : List.of();
    for (Path file : files) {
      Optional<String> failure = adoptIfAbandoned(file, adopted);
      failure.ifPresent(
          why ->
              warnings.add(
                  Diagnostic.warning(
                      new Place.InFile(file.toString()), "cannot be recovered: " + why + ".")));
    }
    return Result.unlessErrors(warnings, () -> adopted);
  }

  private Optional<String> adoptIfAbandoned(Path file, Map<String, Draft> adopted) {
    try (OwnerLock dead =
        OwnerLock.take(folder, Folders.stem(file).split("_", -1)[0]).orElse(null)) {
      // Another editor may have started at the same moment, and been quicker.
      if (dead == null || !Files.exists(file)) {
        return Optional.empty();
      }
      Optional<Draft> draft = TextFiles.read(file).value().flatMap(Draft::parse);
      if (draft.isEmpty()) {
        return Optional.of("it is damaged, or from a later Noodler. Delete it if it is not needed");
      }
      String key = freshKey();
      holdLock();
      Files.move(file, fileOf(key), StandardCopyOption.ATOMIC_MOVE);
      keys.add(key);
      adopted.put(key, draft.get());
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(TextFiles.reason(e));
    }
  }

  private void holdLock() throws IOException {
    if (lock == null) {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      lock = OwnerLock.take(folder, owner).orElseThrow(() -> new IOException("it is locked"));
    }
  }

  private Path fileOf(String key) {
    return folder.resolve(owner + "_" + key + EXTENSION);
  }
}
