package dev.noodler.nodes.library;

import dev.noodler.codegen.front.CgFile;
import dev.noodler.codegen.node.CgNode;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.model.Graph;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The nodes in a folder of {@code .cg} files and subgraphs, on top of the built-in ones. A file
 * with errors costs only the nodes that have them.
 *
 * @param diagnostics what is wrong in any of the files
 */
public record UserNodes(NodeLibrary library, List<Diagnostic> diagnostics) {
  /** Loads every file in and below a folder, and the lighting beside it. Neither need exist. */
  public static UserNodes load(Path folder) {
    return load(folder, GraphFiles::load);
  }

  /** The same, with each subgraph's file read by {@code graphs}. */
  public static UserNodes load(Path folder, Function<Path, Result<Graph>> graphs) {
    List<Diagnostic> problems = new ArrayList<>();
    Path lighting = LibraryLighting.fileIn(folder.resolveSibling(""));
    NodeLibrary base =
        Files.exists(lighting)
            ? NodeLibrary.builtIn().with(List.of(LibraryLighting.load(lighting, problems)))
            : NodeLibrary.builtIn();
    if (!Files.isDirectory(folder)) {
      return new UserNodes(base, List.copyOf(problems));
    }
    Result<List<Path>> files = Folders.find(folder, ".cg");
    problems.addAll(files.diagnostics());
    Map<String, CgNode> nodes = new LinkedHashMap<>();
    for (Path file : files.value().orElse(List.of())) {
      Result<CgSource> source = read(file);
      problems.addAll(source.diagnostics());
      source
          .value()
          .ifPresent(text -> nodesOf(text, problems).forEach(node -> add(node, nodes, problems)));
    }
    NodeLibrary written = base.with(nodes.values());
    List<Path> subgraphs = Folders.find(folder, GraphFiles.EXTENSION).value().orElse(List.of());
    NodeLibrary all = written.with(Subgraphs.load(subgraphs, graphs, written, problems));
    return new UserNodes(all, problems.stream().distinct().toList());
  }

  /** What is wrong in one {@code .cg} file. */
  public static List<Diagnostic> check(Path file) {
    Result<CgSource> source = read(file);
    List<Diagnostic> problems = new ArrayList<>(source.diagnostics());
    source.value().ifPresent(text -> nodesOf(text, problems));
    return problems;
  }

  /** The nodes that one source defines; what it only includes belongs to the included file. */
  public static List<CgNode> nodesOf(CgSource source, List<Diagnostic> problems) {
    CgFile file = CgFile.parse(source, UserNodes::include);
    problems.addAll(file.diagnostics());
    List<CgNode> nodes = new ArrayList<>();
    file.functions().stream()
        .filter(function -> function.place().file().equals(source.name()))
        .forEach(function -> CgNode.of(function, problems).ifPresent(nodes::add));
    nodes.forEach(node -> problems.addAll(node.check()));
    return nodes;
  }

  private static void add(CgNode node, Map<String, CgNode> nodes, List<Diagnostic> problems) {
    String name = node.signature().name();
    CgNode first = nodes.putIfAbsent(name, node);
    if (first != null && first.place().file().equals(node.place().file())) {
      problems.add(
          Diagnostic.warning(
              node.place(),
              "the node "
                  + name
                  + " is the first function of that name. Make this overload static, or write one function with floatN."));
    } else if (first != null) {
      problems.add(twice(name, node.place(), first.place()));
    } else {
      warnIfBuiltIn(name, node.place(), problems);
    }
  }

  static Diagnostic twice(String name, Place second, Place first) {
    return Diagnostic.error(
        second,
        "there is already a node "
            + name
            + ", at "
            + first
            + ". Rename one; a function that is only a helper can be made static.");
  }

  /** The library's own node wins, so that one added to Noodler never changes a stored material. */
  static void warnIfBuiltIn(String name, Place place, List<Diagnostic> problems) {
    if (NodeLibrary.builtIn().find(name).isPresent()) {
      problems.add(
          Diagnostic.warning(
              place,
              "this "
                  + name
                  + " takes the place of the built-in node of that name, throughout the library."));
    }
  }

  static Result<CgSource> include(String from, String path) {
    return CgSources.fileOf(from, path)
        .map(UserNodes::read)
        .orElseGet(() -> Result.failure(Diagnostic.error(Place.WHOLE, "that is not a file name.")));
  }

  static Result<CgSource> read(Path file) {
    return TextFiles.read(file).map(text -> new CgSource(file.normalize().toString(), text));
  }
}
