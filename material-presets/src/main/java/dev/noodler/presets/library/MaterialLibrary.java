package dev.noodler.presets.library;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.node.Subgraph;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.check.CheckedGraph;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.nodes.library.LibraryLighting;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.nodes.library.UserNodes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A folder of materials with the nodes that they can use, as those were when it was opened. */
public final class MaterialLibrary {
  private static final String SETTINGS = "noodler.json";
  private static final String NODES = "nodes";

  private final Path root;
  private final UserNodes nodes;

  private MaterialLibrary(Path root, Function<Path, Result<Graph>> subgraphs) {
    this.root = root;
    this.nodes = UserNodes.load(nodesOf(root), subgraphs);
  }

  /** The library that a file or folder belongs to. */
  public static MaterialLibrary of(Path fileOrFolder) {
    return of(fileOrFolder, GraphFiles::load);
  }

  /** The same, with its subgraphs read by {@code subgraphs}, which may know of unsaved edits. */
  public static MaterialLibrary of(Path fileOrFolder, Function<Path, Result<Graph>> subgraphs) {
    return new MaterialLibrary(rootOf(fileOrFolder), subgraphs);
  }

  /**
   * The nearest folder with a {@code noodler.json}, or else the path's own folder, or its parent if
   * that is {@code nodes}.
   */
  public static Path rootOf(Path fileOrFolder) {
    Path own = Files.isDirectory(fileOrFolder) ? fileOrFolder : fileOrFolder.resolveSibling("");
    // Messages name files as the user did, so a relative path stays relative.
    Path spelt = own;
    for (Path folder = own.toAbsolutePath().normalize();
        folder != null;
        folder = folder.getParent()) {
      if (Files.isRegularFile(settingsOf(folder))) {
        return spelt.normalize();
      }
      spelt = spelt.resolve("..");
    }
    return (Folders.isNamed(own.toAbsolutePath().normalize(), NODES) ? own.resolve("..") : own)
        .normalize();
  }

  /** Whether a file of this name would be taken for a library's settings. */
  public static boolean isSettings(Path file) {
    return Folders.isNamed(file, SETTINGS);
  }

  /** Where the library with this root has its settings, if it has any. */
  public static Path settingsOf(Path root) {
    return Folders.named(root, SETTINGS);
  }

  /** Where the library with this root has its own nodes, if it has any. */
  public static Path nodesOf(Path root) {
    return Folders.named(root, NODES);
  }

  public Path root() {
    return root;
  }

  public NodeLibrary nodes() {
    return nodes.library();
  }

  /** What is wrong in the library's own nodes and settings. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> inSettings = LibrarySettings.load(root).diagnostics();
    return Stream.concat(inSettings.stream(), nodes.diagnostics().stream()).toList();
  }

  /** Every material in the library, sorted. */
  public Result<List<Path>> materials() {
    return materialsIn(root);
  }

  /** The materials in and below one of the library's folders, sorted. */
  public Result<List<Path>> materialsIn(Path folder) {
    return Folders.find(folder, GraphFiles.EXTENSION)
        .map(files -> files.stream().filter(file -> !isNodeFile(file)).toList());
  }

  /** Whether a file is where this library's own lighting would be. */
  public boolean isLighting(Path file) {
    return file.toAbsolutePath()
        .normalize()
        .equals(LibraryLighting.fileIn(root).toAbsolutePath().normalize());
  }

  /** Where a node file of this name belongs. */
  public Path nodeFile(String name) {
    return nodesOf(root).resolve(name);
  }

  /** Whether a file defines nodes, and is no material. */
  public boolean isNodeFile(Path file) {
    return file.toAbsolutePath().normalize().startsWith(nodesOf(root).toAbsolutePath().normalize());
  }

  /**
   * The type check of a file's own nodes, be it a material, a subgraph or an instance with none.
   */
  public CheckReport check(Path file, Graph graph) {
    return partEnds(file, graph)
        .map(ends -> TypeChecker.checkPart(graph, nodes(), ends))
        .orElseGet(() -> TypeChecker.check(graph, nodes()));
  }

  /** The same check, made quicker by an earlier one of this library's. */
  public CheckReport recheck(CheckReport before, Path file, Graph graph) {
    return TypeChecker.recheck(before, graph, nodes(), partEnds(file, graph));
  }

  /** Where a graph ends, unless it is a material with an output node. */
  private Optional<List<String>> partEnds(Path file, Graph graph) {
    List<String> ends = isNodeFile(file) ? SubgraphPreview.ends(graph) : List.of();
    return Optional.of(ends).filter(any -> graph.instance() != null || !ends.isEmpty());
  }

  /**
   * The error, if saving a graph in this file would make a subgraph or an instance contain itself.
   */
  public Optional<Diagnostic> cycleIfSavedAs(Path file, Graph graph) {
    if (graph.instance() != null) {
      return Instances.cycleThrough(file, graph);
    }
    String name = Folders.stem(file);
    return Subgraph.wayTo(name, graph, nodes())
        .filter(way -> isNodeFile(file))
        .map(way -> Subgraph.containsItself(file, way));
  }

  /** A graph with nodes of its own, and the node types that it can use. */
  public record Whole(Graph graph, NodeLibrary nodes) {}

  /** An instance as its ancestor's graph with every override applied; any other graph as it is. */
  public Result<Whole> resolve(Path file, Graph graph) {
    return Instances.resolve(file, graph)
        .map(found -> new Whole(found.graph(), nodesFor(graph, found.source())));
  }

  /**
   * A material that has passed the type check, and whose textures are there.
   *
   * @param lineage its file, and then those of its ancestors
   */
  public record Sound(CheckedGraph graph, NodeLibrary nodes, List<Path> lineage) {}

  /** Checks a material without compiling it. Its ancestors come from {@code graphs}. */
  public Result<Sound> examine(Path file, Graph graph, Function<Path, Result<Graph>> graphs) {
    return Instances.resolve(file, graph, graphs)
        .in(file)
        .flatMap(
            found -> {
              NodeLibrary nodeTypes = nodesFor(graph, found.source());
              Result<CheckedGraph> checked =
                  TypeChecker.check(found.graph(), nodeTypes).result().in(found.source());
              List<Diagnostic> problems = new ArrayList<>(checked.diagnostics());
              problems.addAll(Assets.check(file, found.graph(), graph.instance() == null));
              return Result.unlessErrors(
                  problems, () -> new Sound(checked.orElseThrow(), nodeTypes, found.lineage()));
            });
  }

  /** Loads and compiles a material. */
  public Result<Compilation> compile(Path file, CompileOptions options) {
    return GraphFiles.load(file)
        .flatMap(
            graph ->
                build(file, graph, options, whole -> Result.of(Assets.asOnDisk(file, whole)))
                    .compilation());
  }

  /** Builds a graph with the usual options. */
  public Build build(Path file, Graph graph, Target target) {
    return build(file, graph, CompileOptions.of(target));
  }

  /** Checks and compiles a graph as if it were saved in {@code file}, which need not exist. */
  public Build build(Path file, Graph graph, CompileOptions options) {
    return build(file, graph, options, Result::of);
  }

  /**
   * Builds a graph after a last change to it, which for an instance is made on top of its
   * overrides.
   */
  public Build build(
      Path file, Graph graph, CompileOptions options, Function<Graph, Result<Graph>> change) {
    Result<Instances.Resolved> resolved = Instances.resolve(file, graph);
    Result<Graph> changed = resolved.flatMap(found -> change.apply(found.graph())).in(file);
    if (!changed.isOk()) {
      return new Build(check(file, graph), Result.failure(changed.diagnostics()));
    }
    Path source = resolved.orElseThrow().source();
    NodeLibrary nodeTypes = nodesFor(graph, source);
    boolean isSubgraph =
        graph.instance() == null && isNodeFile(file) && !SubgraphPreview.ends(graph).isEmpty();
    CheckReport report =
        isSubgraph
            ? check(file, changed.orElseThrow())
            : TypeChecker.check(changed.orElseThrow(), nodeTypes);
    Result<Compilation> compiled =
        changed
            .flatMap(whole -> report.result())
            .flatMap(
                checked ->
                    isSubgraph
                        ? TypeChecker.check(SubgraphPreview.of(checked), nodeTypes).result()
                        : Result.of(checked))
            .flatMap(checked -> Compilation.of(checked, nodeTypes, options))
            .in(source);
    List<Diagnostic> problems = new ArrayList<>(compiled.diagnostics());
    problems.addAll(Assets.check(file, changed.orElseThrow(), graph.instance() == null));
    return new Build(report, Result.unlessErrors(problems, compiled::orElseThrow));
  }

  private NodeLibrary nodesFor(Graph graph, Path source) {
    return graph.instance() == null || isRootOf(source) ? nodes() : of(source).nodes();
  }

  boolean isRootOf(Path file) {
    return rootOf(file).toAbsolutePath().normalize().equals(root.toAbsolutePath().normalize());
  }
}
