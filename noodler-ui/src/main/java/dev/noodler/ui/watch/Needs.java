package dev.noodler.ui.watch;

import static java.util.Objects.requireNonNull;

import dev.noodler.effects.model.Effect;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.nodes.library.LibraryLighting;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.ui.document.EffectPaths;
import dev.noodler.ui.document.Includes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The files that a graph is made from, by their real paths.
 *
 * @param roots its library, and those of its ancestors
 * @param files Cg files and what they include, subgraphs, ancestors, textures, and the preview's
 *     mesh, scene and LUT
 */
record Needs(Set<Path> roots, Set<Path> files) {
  /** Reads folders and files. */
  static Needs of(Path file, Graph graph) {
    Needs needs = new Needs(new HashSet<>(), new HashSet<>());
    needs.addGraph(file, graph);
    return needs;
  }

  /** Those of an effect, which are its materials' too. Reads folders and files. */
  static Needs of(Path file, Effect effect) {
    Needs needs = new Needs(new HashSet<>(), new HashSet<>());
    needs.addGraph(file, Graph.EMPTY);
    for (String path : EffectPaths.all(effect)) {
      AssetPaths.beside(file, path)
          .filter(needs::add)
          .filter(found -> Folders.hasExtension(found, GraphFiles.EXTENSION))
          .ifPresent(
              material ->
                  GraphFiles.load(material)
                      .value()
                      .ifPresent(graph -> needs.addGraph(material, graph)));
    }
    return needs;
  }

  /** The paths of assets that a graph itself holds. */
  static List<String> named(Graph graph) {
    List<String> paths = new ArrayList<>();
    for (Parameter parameter : graph.parameters().values()) {
      if (parameter instanceof Parameter.Texture texture) {
        paths.add(texture.path());
      }
    }
    List<Json> values = new ArrayList<>();
    if (graph.other().get(PreviewFormat.KEY).orElse(null) instanceof Json.Obj preview) {
      values.addAll(preview.members().values());
    }
    if (graph.instance() != null) {
      values.addAll(graph.instance().overrides().values());
    }
    for (Json value : values) {
      if (value instanceof Json.Text text) {
        paths.add(text.value());
      }
    }
    // A file has an extension, and a built-in name has none.
    return paths.stream().filter(path -> path.contains(".")).toList();
  }

  /** The folders in which any file may come to matter. */
  Stream<Path> trees() {
    return Stream.concat(roots.stream(), nodeFolders());
  }

  /** Whether a change to a file or folder touches the graph. */
  boolean includes(Path changed) {
    // What is no longer a file may have been a node's.
    return files.stream().anyMatch(file -> folded(file).startsWith(folded(changed)))
        || (nodeFolders().anyMatch(changed::startsWith) && !Files.isRegularFile(changed));
  }

  /** A file that was missing may come in another case than it is named in. */
  private static String folded(Path path) {
    return AssetPaths.folded(path + path.getFileSystem().getSeparator());
  }

  private Stream<Path> nodeFolders() {
    return roots.stream().map(root -> real(MaterialLibrary.nodesOf(root)));
  }

  private void addGraph(Path file, Graph graph) {
    Path root = real(MaterialLibrary.rootOf(file));
    if (roots.add(root)) {
      add(MaterialLibrary.settingsOf(root));
      addCg(LibraryLighting.fileIn(root));
      find(root, ".cg").forEach(this::addCg);
      find(root, GraphFiles.EXTENSION).forEach(this::add);
    }
    named(graph).forEach(path -> AssetPaths.beside(file, path).ifPresent(this::add));
    Optional.ofNullable(graph.instance())
        .flatMap(instance -> AssetPaths.beside(file, instance.parent()))
        .filter(this::add)
        .ifPresent(
            parent -> GraphFiles.load(parent).value().ifPresent(found -> addGraph(parent, found)));
  }

  private void addCg(Path file) {
    if (add(file)) {
      Includes.of(file, TextFiles.read(file).value().orElse("")).forEach(this::addCg);
    }
  }

  private static List<Path> find(Path root, String extension) {
    return Folders.find(MaterialLibrary.nodesOf(root), extension).value().orElse(List.of());
  }

  /** Adds a file, and its target if it is a link, and tells whether it is new. */
  private boolean add(Path file) {
    boolean isNew = files.add(inRealFolder(file));
    files.add(real(file));
    return isNew;
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return inRealFolder(path);
    }
  }

  private static Path inRealFolder(Path path) {
    Path absolute = path.toAbsolutePath();
    Path folder = absolute.getParent();
    return folder == null
        ? absolute
        : real(folder).resolve(requireNonNull(absolute.getFileName())).normalize();
  }
}
