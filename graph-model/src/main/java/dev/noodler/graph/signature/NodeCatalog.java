package dev.noodler.graph.signature;

import dev.noodler.graph.model.Node;
import java.util.List;
import java.util.Optional;

/** The node types that a graph can use. */
public interface NodeCatalog {
  Optional<? extends NodeType> find(String type);

  /** The name of every type, sorted. */
  List<String> names();

  /** Whether a node is of a type where a material ends. */
  default boolean isMaterialOutput(Node node) {
    return find(node.type()).filter(type -> type.signature().isMaterialOutput()).isPresent();
  }

  /** The signature of every type, sorted by name. */
  default List<Signature> signatures() {
    return names().stream().map(name -> find(name).orElseThrow().signature()).toList();
  }
}
