package dev.noodler.nodes.library;

import dev.noodler.codegen.node.NodeDefinition;
import dev.noodler.codegen.node.NodeDefinitions;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A set of node types. It is immutable, and safe to share between threads. */
public final class NodeLibrary implements NodeDefinitions {
  private final BuiltInNodes builtIn;
  private final Map<String, NodeDefinition> own;
  private volatile @Nullable List<String> names;

  /** Loaded when it is first needed. */
  private static final class BuiltIn {
    static final NodeLibrary LIBRARY = new NodeLibrary(new BuiltInNodes(), Map.of());

    private BuiltIn() {}
  }

  private NodeLibrary(BuiltInNodes builtIn, Map<String, NodeDefinition> own) {
    this.builtIn = builtIn;
    this.own = own;
  }

  /** The nodes that every graph has. */
  public static NodeLibrary builtIn() {
    return BuiltIn.LIBRARY;
  }

  /** This library with more nodes, which replace any of the same name. */
  public NodeLibrary with(Collection<? extends NodeDefinition> more) {
    Map<String, NodeDefinition> all = new HashMap<>(own);
    more.forEach(node -> all.put(node.signature().name(), node));
    return new NodeLibrary(builtIn, all);
  }

  @Override
  public Optional<NodeDefinition> find(String type) {
    NodeDefinition node = own.get(type);
    return node != null ? Optional.of(node) : builtIn.find(type);
  }

  @Override
  public List<String> names() {
    List<String> sorted = names;
    if (sorted == null) {
      sorted =
          Stream.concat(builtIn.names().stream(), own.keySet().stream())
              .distinct()
              .sorted()
              .toList();
      names = sorted;
    }
    return sorted;
  }
}
