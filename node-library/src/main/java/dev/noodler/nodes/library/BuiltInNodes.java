package dev.noodler.nodes.library;

import dev.noodler.codegen.front.CgFile;
import dev.noodler.codegen.front.CgFunction;
import dev.noodler.codegen.node.CgNode;
import dev.noodler.codegen.node.NodeDefinition;
import dev.noodler.codegen.node.Primitives;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Loads the nodes that ship with Noodler. */
final class BuiltInNodes {
  /** What the names of their files start with. */
  static final String FOLDER = "noodler/";

  private BuiltInNodes() {}

  static Map<String, NodeDefinition> load() {
    CgFile file = parse("all.cg", List.of());
    List<Diagnostic> problems = new ArrayList<>(file.diagnostics());
    List<NodeDefinition> nodes = new ArrayList<>(Primitives.all());
    file.functions().forEach(function -> CgNode.of(function, problems).ifPresent(nodes::add));
    if (!problems.isEmpty()) {
      throw new IllegalStateException("The built-in nodes are faulty: " + problems);
    }
    return nodes.stream().collect(Collectors.toMap(node -> node.signature().name(), node -> node));
  }

  static CgFile parse(String name, List<CgFunction> imported) {
    return CgFile.parse(source(name).orElseThrow(), (from, path) -> source(path), imported);
  }

  static Result<CgSource> source(String name) {
    return CgSource.resource(BuiltInNodes.class, name, FOLDER + name)
        .map(Result::of)
        .orElseGet(
            () -> Result.failure(Diagnostic.error(Place.WHOLE, "there is no such built-in file.")));
  }
}
