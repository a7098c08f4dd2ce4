package dev.noodler.exchange.source;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.node.BrokenNode;
import dev.noodler.codegen.node.CgNode;
import dev.noodler.codegen.node.NodeDefinition;
import dev.noodler.codegen.node.Subgraph;
import dev.noodler.exchange.store.Digests;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.nodes.library.LibraryLighting;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.NodeFiles;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** One library, and the files that each of its node types is made from. */
final class Origins {
  /** Some files, and a digest of which type is made from which. */
  record Made(List<Path> paths, String digest) {}

  private static final String LIT_OUTPUT = "litOutput";

  private final Texts texts;
  private final Path lighting;
  private final MaterialLibrary library;

  /** Each file of nodes, with all that it includes. */
  private final Map<Path, List<Path>> sources = new HashMap<>();

  private final Map<String, Set<String>> uses = new ConcurrentHashMap<>();
  private final Map<Set<String>, Made> found = new ConcurrentHashMap<>();

  Origins(Path root, Texts texts) {
    this.texts = texts;
    lighting = LibraryLighting.fileIn(root).normalize();
    // Before the nodes are loaded, so that a file which changes in between is noticed.
    NodeFiles.of(root)
        .forEach(file -> sources.put(file.normalize(), withIncludes(file.normalize())));
    library = MaterialLibrary.of(root, this::subgraph);
  }

  MaterialLibrary library() {
    return library;
  }

  /** What some node types are made from, through subgraphs, defaults and includes. */
  Made of(Set<String> types) {
    return found.computeIfAbsent(types, this::search);
  }

  private Made search(Set<String> types) {
    Set<String> reached = new TreeSet<>(types);
    Deque<String> left = new ArrayDeque<>(types);
    while (!left.isEmpty()) {
      uses.computeIfAbsent(left.remove(), this::usedBy).stream()
          .filter(reached::add)
          .forEach(left::add);
    }
    Map<String, List<Path>> files = new LinkedHashMap<>();
    reached.forEach(type -> files.put(type, filesOf(type)));
    String digest =
        Digests.of(
            pen ->
                files.forEach(
                    (type, paths) ->
                        pen.text(type)
                            .flag(isSound(type))
                            .list(paths, (same, path) -> pen.text(texts.digest(path)))));
    return new Made(files.values().stream().flatMap(List::stream).distinct().toList(), digest);
  }

  private boolean isSound(String type) {
    return library.nodes().find(type).filter(node -> !(node instanceof BrokenNode)).isPresent();
  }

  private Set<String> usedBy(String type) {
    Set<String> types = new HashSet<>();
    NodeDefinition node = library.nodes().find(type).orElse(null);
    if (node instanceof Subgraph subgraph) {
      subgraph(subgraph.file())
          .value()
          .ifPresent(graph -> graph.nodes().values().forEach(inner -> types.add(inner.type())));
    }
    for (InputPin pin : node == null ? List.<InputPin>of() : node.signature().inputs()) {
      if (pin.fallback() instanceof Fallback.FromNode from) {
        types.add(from.type());
      }
    }
    return types;
  }

  private Result<Graph> subgraph(Path file) {
    return texts.read(file).flatMap(GraphFiles::parse).in(file);
  }

  private List<Path> filesOf(String type) {
    NodeDefinition node = library.nodes().find(type).orElse(null);
    if (node == null || NodeLibrary.builtIn().find(type).filter(node::equals).isPresent()) {
      return List.of();
    }
    Path file =
        node instanceof Subgraph subgraph
            ? subgraph.file()
            : node instanceof CgNode function ? Path.of(function.place().file()) : lighting;
    return sources.getOrDefault(
        file.normalize(),
        type.equals(LIT_OUTPUT) ? requireNonNull(sources.get(lighting)) : List.of());
  }

  private List<Path> withIncludes(Path file) {
    texts.contents().digest(file);
    List<Path> included = NodeFiles.includedBy(file);
    included.forEach(texts.contents()::digest);
    return Stream.concat(Stream.of(file), included.stream()).toList();
  }
}
