package dev.noodler.nodes.library;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.node.BrokenNode;
import dev.noodler.codegen.node.CgNode;
import dev.noodler.codegen.node.NodeDefinition;
import dev.noodler.codegen.node.NodeDefinitions;
import dev.noodler.codegen.node.Subgraph;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.model.WireOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Loads subgraph files, each after those that it uses. */
final class Subgraphs implements NodeDefinitions {
  private final NodeLibrary base;
  private final List<Diagnostic> problems;
  private final Map<String, Path> files = new TreeMap<>();
  private final Map<String, Graph> graphs = new HashMap<>();

  /** Filled before anything outside this class sees it. */
  private final Map<String, NodeDefinition> loaded = new HashMap<>();

  private Subgraphs(NodeLibrary base, List<Diagnostic> problems) {
    this.base = base;
    this.problems = problems;
  }

  /** A node for each file, named by its stem. One with errors is a node that says so. */
  static Collection<NodeDefinition> load(
      List<Path> files,
      Function<Path, Result<Graph>> reader,
      NodeLibrary base,
      List<Diagnostic> problems) {
    Subgraphs subgraphs = new Subgraphs(base, problems);
    files.forEach(file -> subgraphs.read(file, reader));
    WireOrder order = WireOrder.of(subgraphs.uses());
    order.cycles().forEach(subgraphs::refuseCycle);
    order.ids().stream()
        .filter(name -> !subgraphs.loaded.containsKey(name))
        .forEach(subgraphs::define);
    return subgraphs.loaded.values();
  }

  @Override
  public Optional<NodeDefinition> find(String type) {
    NodeDefinition own = loaded.get(type);
    return own != null ? Optional.of(own) : base.find(type);
  }

  @Override
  public List<String> names() {
    return Stream.concat(base.names().stream(), files.keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private void read(Path file, Function<Path, Result<Graph>> reader) {
    String name = Folders.stem(file);
    Path first = files.putIfAbsent(name, file);
    if (first != null) {
      problems.add(
          UserNodes.twice(
              name, new Place.InFile(file.toString()), new Place.InFile(first.toString())));
    } else if (base.find(name).orElse(null) instanceof CgNode node
        && !NodeLibrary.builtIn().find(name).equals(Optional.of(node))) {
      problems.add(UserNodes.twice(name, new Place.InFile(file.toString()), node.place()));
    } else {
      UserNodes.warnIfBuiltIn(name, new Place.InFile(file.toString()), problems);
      settle(name, reader.apply(file)).ifPresent(graph -> graphs.put(name, graph));
    }
  }

  /** A graph with a node for each subgraph, and a wire for each that it uses. */
  private Graph uses() {
    Map<String, Node> nodes = new HashMap<>();
    graphs.forEach(
        (name, graph) -> {
          Map<String, Input> wires = new HashMap<>();
          graph.nodes().values().stream()
              .map(Node::type)
              .filter(graphs::containsKey)
              .forEach(type -> wires.put(type, new Wire(type, "", "")));
          nodes.put(name, new Node(name, wires, Json.object()));
        });
    return Graph.EMPTY.withNodes(nodes);
  }

  private void refuseCycle(List<String> cycle) {
    List<String> containing = new ArrayList<>(cycle);
    Collections.reverse(containing);
    Diagnostic error =
        Subgraph.containsItself(requireNonNull(files.get(containing.get(0))), containing);
    cycle.forEach(name -> settle(name, Result.failure(error)));
  }

  private void define(String name) {
    Graph graph = requireNonNull(graphs.get(name));
    // The user of a broken subgraph is broken for the same cause, which is reported already.
    graph.nodes().values().stream()
        .map(node -> loaded.get(node.type()))
        .filter(BrokenNode.class::isInstance)
        .findFirst()
        .ifPresentOrElse(
            broken -> loaded.put(name, new BrokenNode(name, ((BrokenNode) broken).cause())),
            () ->
                settle(name, Subgraph.of(name, requireNonNull(files.get(name)), graph, this))
                    .ifPresent(subgraph -> loaded.put(name, subgraph)));
  }

  private <T> Optional<T> settle(String name, Result<T> result) {
    problems.addAll(result.diagnostics());
    result.diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .ifPresent(error -> loaded.put(name, new BrokenNode(name, error)));
    return result.value();
  }
}
