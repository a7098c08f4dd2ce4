package dev.noodler.ui.browser;

import static java.util.Objects.requireNonNull;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Instance;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.ui.document.Documents;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Starters;
import dev.noodler.ui.document.TexturePaths;
import dev.noodler.ui.preset.Luggage;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Makes the files that a library grows by. None ever replaces another. */
public final class NewFiles {
  /** The folder of a library that holds its subgraphs and Cg nodes. */
  public static final String NODES = "nodes";

  private static final String SUBGRAPH =
      """
      {
        "format": 1,
        "category": "Custom",
        "nodes": {
          "out": {"type": "subgraphOutput", "inputs": {"value": "x"}},
          "x": {"type": "subgraphInput", "inputs": {"default": 0.5}}
        },
        "layout": {
          "out": [480, 0],
          "x": [0, 0]
        }
      }
      """;

  private static final String CG =
      """
      /// Scales a colour.
      /// @category Custom
      /// @param color  [color] What to scale.
      /// @param amount [0..2] 1 leaves it as it is.
      float3 %s(float3 color, float amount = 1) {
        return color * amount;
      }
      """;

  private NewFiles() {}

  /** Why a new file in a folder cannot have this name, if it cannot. */
  public static Optional<String> refusal(
      Path folder, String name, FileKind kind, NodeCatalog nodes) {
    boolean isNode = kind == FileKind.SUBGRAPH || kind == FileKind.CG;
    return refusal(name, isNode, nodes, () -> path(folder, name, kind));
  }

  private static Optional<String> refusal(
      String name, boolean isNode, NodeCatalog nodes, Supplier<Path> place) {
    if (isNode && !name.matches("[A-Za-z][A-Za-z0-9_]*")) {
      return Optional.of("A node's name is a letter, and then letters, digits or underscores.");
    }
    if (!name.matches("[^./\\\\:*?\"<>|\\p{Cntrl}][^/\\\\:*?\"<>|\\p{Cntrl}]*")) {
      return Optional.of(
          "A name needs a letter or more, no dot in front, and none of / \\ : * ? \" < > |");
    }
    if (isNode && nodes.find(name).isPresent()) {
      return Optional.of("There is a node called " + name + " already.");
    }
    try {
      return Optional.of(place.get())
          .filter(Files::exists)
          .map(file -> "There is a file called " + file.getFileName() + " already.");
    } catch (InvalidPathException e) {
      return Optional.of("This system cannot give a file that name.");
    }
  }

  /** Why a file cannot be given this name, if it cannot. */
  public static Optional<String> refusalToRename(
      Path file, String name, FileKind kind, NodeCatalog nodes) {
    if (name.equals(Folders.stem(file))) {
      return Optional.empty();
    }
    // A Cg file's nodes are named by its functions.
    return refusal(name, kind == FileKind.SUBGRAPH, nodes, () -> renamed(file, name));
  }

  /** A file's path under another name, with the same extension. */
  public static Path renamed(Path file, String name) {
    return file.resolveSibling(
        name + String.valueOf(file.getFileName()).substring(Folders.stem(file).length()));
  }

  public static Path path(Path folder, String name, FileKind kind) {
    return folder.resolve(name + kind.extension());
  }

  public static Result<Path> material(Path file) {
    return create(file, GraphFiles.format(Documents.starter()));
  }

  public static Result<Path> instance(Path file, Path parent) {
    String way = TexturePaths.relative(requireNonNull(file.getParent()), parent);
    Luggage luggage = new Luggage(file, Map.of());
    return luggage.create(luggage.file(), Graph.EMPTY.withInstance(new Instance(way, Map.of())));
  }

  public static Result<Path> subgraph(Path file) {
    return create(file, GraphFiles.format(GraphFiles.parse(SUBGRAPH).orElseThrow()));
  }

  public static Result<Path> cgNode(Path file) {
    return create(file, CG.replace("%s", Folders.stem(file)));
  }

  public static Result<Path> particleMaterial(Path file) {
    return create(file, GraphFiles.format(Starters.particleMaterial()));
  }

  /** Makes an effect, and beside it a material for its particles unless that is there. */
  public static Result<Path> effect(Path file) {
    String name = Folders.stem(file) + "-particle" + GraphFiles.EXTENSION;
    Path material = file.resolveSibling(name);
    return (Files.exists(material) ? Result.of(material) : particleMaterial(material))
        .flatMap(any -> create(file, EffectFiles.format(Starters.effect(name))));
  }

  /** Copies a graph or an effect. Its paths lead to the same files, or to copies of presets'. */
  public static Result<Path> duplicate(Path file, Path original) {
    Luggage luggage = new Luggage(file, Map.of());
    Path from = TexturePaths.withRealFolder(original);
    return FileKind.isEffect(from)
        ? EffectFiles.load(from).flatMap(effect -> luggage.create(from, effect))
        : GraphFiles.load(from).flatMap(graph -> luggage.create(from, graph));
  }

  private static Result<Path> create(Path file, String text) {
    return Files.exists(file)
        ? Result.failure(Diagnostic.error(file, "is there already. Choose another name."))
        : AtomicFiles.create(file, text);
  }
}
