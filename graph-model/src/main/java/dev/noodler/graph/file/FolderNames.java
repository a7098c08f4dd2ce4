package dev.noodler.graph.file;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The names in folders, by how Windows and macOS compare them. A listing is kept until its folder
 * changes, or a library whose every path is in the wrong case would take quadratic time.
 */
final class FolderNames {
  private static final int MOST_FOLDERS = 256;

  /** The coarsest clock of a file system. A second change within it may leave the same time. */
  private static final long TICK_MILLIS = 2000;

  private static final Map<Path, Listing> KEPT = new ConcurrentHashMap<>();

  /**
   * A folder of this many names that has just changed, as by a save, is listed again only once a
   * tick.
   */
  private static final int MANY_NAMES = 100;

  /**
   * The names in a folder.
   *
   * @param trustedUntil in milliseconds since the epoch
   */
  private record Listing(FileTime modified, long trustedUntil, Map<String, List<Path>> names) {}

  private FolderNames() {}

  /** The names in a folder that differ from this one in nothing but case, sorted. */
  static List<Path> like(Path folder, String name) {
    try {
      return listing(folder.toAbsolutePath())
          .names()
          .getOrDefault(AssetPaths.folded(name), List.of());
    } catch (IOException | DirectoryIteratorException e) {
      return List.of();
    }
  }

  private static Listing listing(Path folder) throws IOException {
    FileTime modified = Files.getLastModifiedTime(folder);
    Listing kept = KEPT.get(folder);
    long now = System.currentTimeMillis();
    if (kept != null && kept.modified().equals(modified) && now < kept.trustedUntil()) {
      return kept;
    }
    boolean settled = Math.abs(now - modified.toMillis()) > TICK_MILLIS;
    Map<String, List<Path>> names = new HashMap<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        Path name = entry.getName(entry.getNameCount() - 1);
        names
            .computeIfAbsent(AssetPaths.folded(name.toString()), key -> new ArrayList<>())
            .add(name);
      }
    }
    names.replaceAll((key, alike) -> alike.stream().sorted().toList());
    Listing fresh = new Listing(modified, settled ? Long.MAX_VALUE : now + TICK_MILLIS, names);
    if (KEPT.size() >= MOST_FOLDERS) {
      KEPT.clear();
    }
    if (settled || names.size() >= MANY_NAMES) {
      KEPT.put(folder, fresh);
    }
    return fresh;
  }
}
