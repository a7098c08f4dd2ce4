package dev.noodler.exchange.live;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.exchange.export.Destination;
import dev.noodler.exchange.export.Request;
import dev.noodler.exchange.source.ExportSettings;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.presets.library.MaterialLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Which changes on disk could change an export, going by what the last one read and missed. */
final class Interest {
  /** A new file of these kinds may be a material, or a node, with nothing to name it. */
  private static final List<String> SOURCES =
      List.of(GraphFiles.EXTENSION, EffectFiles.EXTENSION, ".cg", ".cginc");

  private final Set<Path> trees;
  private final List<Path> written;
  private final Set<Path> files;
  private final List<String> errors;

  private Interest(Set<Path> trees, List<Path> written, Set<Path> files, List<String> errors) {
    this.trees = trees;
    this.written = written;
    this.files = files;
    this.errors = errors;
  }

  /** As the library's settings are now, and before anything is known of its files. */
  static Interest in(Request request, UserFolders folders) {
    Path root = MaterialLibrary.rootOf(request.source());
    Set<Path> trees = new HashSet<>(Set.of(real(root)));
    // Of no one target, since all have the same roots.
    ExportSettings.load(root, "", Destination.keywords(), own -> "")
        .value()
        .ifPresent(settings -> trees.addAll(settings.roots().folders()));
    List<Path> written =
        Stream.of(real(request.out()), real(folders.exports()))
            .filter(folder -> trees.stream().noneMatch(tree -> tree.startsWith(folder)))
            .toList();
    return new Interest(trees, written, Set.of(), List.of());
  }

  /**
   * With what an export found.
   *
   * @param read its inputs, each {@link #real}
   */
  Interest after(Set<Path> read, List<Diagnostic> problems) {
    return new Interest(
        trees,
        written,
        read,
        problems.stream().filter(Diagnostic::isError).map(Diagnostic::toString).toList());
  }

  /** The library and its further roots. */
  Set<Path> trees() {
    return trees;
  }

  /** Whether a change to a file, or to a folder with all below it, calls for an export. */
  boolean covers(Path changed) {
    if (files.stream().anyMatch(file -> file.startsWith(changed))) {
      return true;
    }
    if (written.stream().anyMatch(changed::startsWith)) {
      return false;
    }
    String name = AssetPaths.folded(String.valueOf(changed.getFileName()));
    return MaterialLibrary.isSettings(changed)
        || SOURCES.stream().anyMatch(extension -> Folders.hasExtension(changed, extension))
        || (Files.isDirectory(changed) && !leadsOnlyToOutput(changed))
        // A file that was missing or damaged is no input, but its error names it.
        || errors.stream().anyMatch(error -> AssetPaths.folded(error).contains(name))
        || AssetPaths.hasTwin(changed);
  }

  /** With links followed as far as the path exists, which is how the system reports changes. */
  static Path real(Path path) {
    Path whole = path.toAbsolutePath().normalize();
    try {
      return whole.toRealPath();
    } catch (IOException e) {
      Path parent = whole.getParent();
      return parent == null ? whole : real(parent).resolve(parent.relativize(whole));
    }
  }

  /** The first export makes the folders above its own. */
  private boolean leadsOnlyToOutput(Path folder) {
    String[] entries = folder.toFile().list();
    return entries != null
        && entries.length == 1
        && written.stream().anyMatch(out -> out.startsWith(folder.resolve(entries[0])));
  }
}
