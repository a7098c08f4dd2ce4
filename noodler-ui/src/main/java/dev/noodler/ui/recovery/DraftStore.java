package dev.noodler.ui.recovery;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One editor's drafts, in the usual folder or else in a spare one. It is for one thread. */
public final class DraftStore {
  private final DraftFolder usual;
  private final SpareFolder sparePlace;
  private final DraftFolder spare;

  /** By key, the adopted drafts that a read-only folder has kept under their old names. */
  private final Map<String, Path> unmoved = new HashMap<>();

  /** The folder is shared by all editors, and is made only when there is something to keep. */
  public DraftStore(Path folder) {
    this(folder, SpareFolder.of(folder));
  }

  DraftStore(Path folder, SpareFolder sparePlace) {
    String owner = freshKey();
    this.sparePlace = sparePlace;
    usual = new DraftFolder(folder, owner);
    spare = new DraftFolder(sparePlace.path(), owner);
  }

  static String freshKey() {
    return java.util.UUID.randomUUID().toString();
  }

  /**
   * Keeps a draft in place of the last one with its key.
   *
   * @return nothing if all is well, a warning if it is in the spare folder, or else an error
   */
  Optional<Diagnostic> put(String key, Draft draft) {
    String text = draft.format();
    Optional<Diagnostic> failure = usual.put(key, text).stream().findFirst();
    if (failure.isEmpty()) {
      sparePlace.unmark(usual.fileOf(key));
      spare.remove(key);
      sparePlace.tidy();
    } else if (sparePlace.prepare() && spare.put(key, text).isEmpty()) {
      // The older draft stays, since restarting the computer may empty the spare folder.
      sparePlace.strikeOut(usual.fileOf(key));
      return failure.map(why -> Diagnostic.warning(why.place(), why.message()));
    }
    return failure;
  }

  void remove(String key) {
    Optional.ofNullable(unmoved.remove(key)).ifPresent(this::retire);
    if (usual.remove(key)) {
      sparePlace.unmark(usual.fileOf(key));
    } else {
      sparePlace.strikeOut(usual.fileOf(key));
    }
    spare.remove(key);
    sparePlace.tidy();
  }

  /** Lets go of the drafts that are left, so that the next editor recovers them. */
  void release() {
    usual.release();
    spare.release();
  }

  /**
   * Makes the drafts of dead editors this one's, and returns them by key. Each stays on disk
   * throughout, so a second crash loses nothing. One that cannot be read stays, with a warning.
   */
  Result<Map<String, Draft>> adoptAbandoned() {
    Map<String, Draft> adopted = new LinkedHashMap<>();
    List<Diagnostic> warnings = new ArrayList<>();
    for (DraftFolder folder : sparePlace.isOurs() ? List.of(usual, spare) : List.of(usual)) {
      for (Path file : folder.abandoned()) {
        if (folder.equals(usual) && sparePlace.isStruckOut(file)) {
          retire(file);
          continue;
        }
        Optional<Draft> draft = TextFiles.read(file).value().flatMap(Draft::parse);
        if (draft.isPresent()) {
          adopt(folder, file).ifPresent(key -> adopted.put(key, draft.get()));
        } else if (Files.exists(file)) {
          warnings.add(
              Diagnostic.warning(
                  new Place.InFile(file.toString()),
                  "cannot be recovered: it is unreadable, damaged, or from a later Noodler."
                      + " Delete it if it is not needed."));
        }
      }
    }
    return Result.unlessErrors(warnings, () -> adopted);
  }

  /** The draft's new key, unless an editor that started at the same moment was quicker. */
  private Optional<String> adopt(DraftFolder folder, Path file) {
    String key = freshKey();
    try {
      folder.adopt(file, key);
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException e) {
      unmoved.put(key, file);
    }
    return Optional.of(key);
  }

  private void retire(Path file) {
    if (file.toFile().delete()) {
      sparePlace.unmark(file);
    } else {
      sparePlace.strikeOut(file);
    }
  }
}
