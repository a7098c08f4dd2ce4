package dev.noodler.ui.browser;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Instance;
import dev.noodler.nodes.library.LibraryLighting;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.ui.document.Definitions;
import dev.noodler.ui.document.EffectPaths;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Includes;
import dev.noodler.ui.document.TexturePaths;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files of a library that need another. All paths have real folders. */
public final class Users {
  private Users() {}

  /**
   * A file's instances and effects, the graphs that use its nodes, and the Cg files that include
   * it.
   */
  public static List<Path> of(Path root, Path file) {
    MaterialLibrary library = MaterialLibrary.of(root);
    List<String> types =
        isSubgraph(root, file) ? List.of(Folders.stem(file)) : Definitions.in(library, file);
    return Stream.concat(Entry.filesIn(root).stream(), Stream.of(LibraryLighting.fileIn(root)))
        .filter(other -> !other.equals(file))
        .filter(
            other ->
                FileKind.isCg(other)
                    ? includes(other, file)
                    : FileKind.isEffect(other)
                        ? isMaterialOf(other, file)
                        : GraphFiles.load(other)
                            .value()
                            .filter(
                                graph ->
                                    isChild(other, graph, file)
                                        || (uses(graph, types) && seesNodesOf(root, other)))
                            .isPresent())
        .toList();
  }

  static boolean isSubgraph(Path root, Path file) {
    return !FileKind.isCg(file) && file.startsWith(root.resolve(NewFiles.NODES));
  }

  /** Whether a file takes its nodes from this library, and not from one inside it. */
  static boolean seesNodesOf(Path root, Path file) {
    return isSubgraph(root, file) || MaterialLibrary.rootOf(file).equals(root);
  }

  static boolean isChild(Path file, Graph graph, Path parent) {
    Instance instance = graph.instance();
    try {
      return instance != null
          && TexturePaths.withRealFolder(AssetPaths.resolveSibling(file, instance.parent()))
              .equals(parent);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static boolean isMaterialOf(Path effect, Path file) {
    return EffectFiles.load(effect).value().map(EffectPaths::all).orElse(List.of()).stream()
        .anyMatch(path -> EffectPaths.resolve(effect, path).equals(Optional.of(file)));
  }

  private static boolean uses(Graph graph, List<String> types) {
    return graph.nodes().values().stream().anyMatch(node -> types.contains(node.type()));
  }

  private static boolean includes(Path file, Path included) {
    return Includes.of(file, TextFiles.read(file).value().orElse("")).stream()
        .map(TexturePaths::withRealFolder)
        .anyMatch(included::equals);
  }
}
