package dev.noodler.nodes.library;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.front.CgFile;
import dev.noodler.codegen.front.CgFunction;
import dev.noodler.codegen.node.CgNode;
import dev.noodler.codegen.node.NodeDefinition;
import dev.noodler.codegen.node.Primitives;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.codegen.syntax.Outline;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The nodes that ship with Noodler. Each is parsed when it is first asked for. */
final class BuiltInNodes {
  /** What the names of their files start with. */
  static final String FOLDER = "noodler/";

  private static final String NAME_TAG = "/// @name ";

  private final Function<String, List<CgFunction>> functions;
  private final Map<String, String> functionNames = new HashMap<>();
  private final Map<String, NodeDefinition> loaded = new ConcurrentHashMap<>();
  private final Set<String> names;

  BuiltInNodes() {
    List<Outline.Entry> outline =
        Outline.of(source("all.cg").orElseThrow(), (from, path) -> source(path));
    functions = CgFile.onDemand(outline);
    for (Outline.Entry entry : outline) {
      if (entry.isFunction() && !entry.isStatic()) {
        functionNames.put(nodeName(entry), entry.name());
      }
    }
    for (NodeDefinition primitive : Primitives.all()) {
      loaded.put(primitive.signature().name(), primitive);
    }
    names = new HashSet<>(loaded.keySet());
    names.addAll(functionNames.keySet());
  }

  Set<String> names() {
    return Collections.unmodifiableSet(names);
  }

  Optional<NodeDefinition> find(String name) {
    NodeDefinition node = loaded.get(name);
    return node != null || !names.contains(name)
        ? Optional.ofNullable(node)
        : Optional.of(loaded.computeIfAbsent(name, this::load));
  }

  private NodeDefinition load(String name) {
    List<Diagnostic> problems = new ArrayList<>();
    for (CgFunction function : functions.apply(requireNonNull(functionNames.get(name)))) {
      Optional<CgNode> node = CgNode.of(function, problems);
      if (node.isPresent() && problems.isEmpty()) {
        return node.get();
      }
    }
    throw new IllegalStateException("The built-in node " + name + " is faulty: " + problems);
  }

  private static String nodeName(Outline.Entry function) {
    String docs = function.docs();
    int tag = docs.indexOf(NAME_TAG);
    return tag < 0
        ? function.name()
        : docs.substring(tag + NAME_TAG.length(), docs.indexOf('\n', tag)).strip();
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
