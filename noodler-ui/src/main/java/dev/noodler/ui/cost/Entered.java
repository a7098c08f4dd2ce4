package dev.noodler.ui.cost;

import dev.noodler.codegen.node.Subgraph;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.ui.document.TexturePaths;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A subgraph that is being edited, as a part of the material that it was entered from. */
record Entered(Path file, Graph graph, Graph saved) {
  Entered asSaved() {
    return new Entered(file, saved, saved);
  }

  boolean is(Subgraph subgraph) {
    return TexturePaths.withRealFolder(subgraph.file()).equals(file);
  }

  /** A library's nodes as a material would find them, were this subgraph saved now. */
  Result<NodeLibrary> in(NodeLibrary nodes, Graph material) {
    return refreshed(nodes, material, new HashSet<>());
  }

  /** A subgraph holds on to the nodes that it was made with, so all on the way are made anew. */
  private Result<NodeLibrary> refreshed(NodeLibrary nodes, Graph user, Set<String> done) {
    Result<NodeLibrary> result = Result.of(nodes);
    for (Node node : user.nodes().values()) {
      if (done.add(node.type()) && nodes.find(node.type()).orElse(null) instanceof Subgraph used) {
        result = result.flatMap(sofar -> remade(node.type(), used, sofar, done));
      }
    }
    return result;
  }

  private Result<NodeLibrary> remade(
      String name, Subgraph used, NodeLibrary nodes, Set<String> done) {
    if (is(used)) {
      Optional<List<String>> cycle = Subgraph.wayTo(name, graph, nodes);
      return cycle.isPresent()
          ? Result.failure(Subgraph.containsItself(file, cycle.get()))
          : with(nodes, name, file, graph);
    }
    return Subgraph.wayTo(Folders.stem(file), used.body(), nodes).isEmpty()
        ? Result.of(nodes)
        : GraphFiles.load(used.file())
            .flatMap(
                own ->
                    refreshed(nodes, own, done)
                        .flatMap(inner -> with(inner, name, used.file(), own)));
  }

  private static Result<NodeLibrary> with(NodeLibrary nodes, String name, Path file, Graph graph) {
    return Subgraph.of(name, file, graph, nodes).map(subgraph -> nodes.with(List.of(subgraph)));
  }
}
