package dev.noodler.ui.watch;

import dev.noodler.codegen.node.BrokenNode;
import dev.noodler.codegen.node.CgNode;
import dev.noodler.codegen.node.NodeDefinition;
import dev.noodler.graph.edit.SignatureEdits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Carries one document's wires over from one reading of its library to the next. */
final class PinFollower {
  /** The last sound definition of each type, which outlasts a save with a slip in it. */
  private final Map<String, NodeDefinition> known = new HashMap<>();

  private NodeLibrary last;

  PinFollower(NodeLibrary first) {
    last = first;
  }

  /** A graph that fitted the last reading, as it must be with the nodes of this one. */
  Graph follow(Graph graph, NodeLibrary after) {
    NodeLibrary before = last;
    last = after;
    if (after.equals(before)) {
      return graph;
    }
    before.names().forEach(type -> sound(before, type).ifPresent(node -> known.put(type, node)));
    Graph followed = graph;
    for (String type : graph.nodes().values().stream().map(Node::type).distinct().toList()) {
      NodeDefinition old = known.get(type);
      Optional<NodeDefinition> now = sound(after, type).or(() -> renamed(old, after));
      // Where a subgraph has noted what became of its pins, there is no need to guess.
      if (old != null
          && now.isPresent()
          && !old.signature().equals(now.get().signature())
          && old.formerPins().equals(now.get().formerPins())) {
        followed = SignatureEdits.follow(followed, old.signature(), now.get().signature());
      }
    }
    return followed;
  }

  /** The one new function that has the file and the inputs of a function that is gone. */
  private Optional<NodeDefinition> renamed(@Nullable NodeDefinition old, NodeLibrary library) {
    if (!(old instanceof CgNode function)) {
      return Optional.empty();
    }
    List<NodeDefinition> alike =
        library.names().stream()
            .filter(type -> !known.containsKey(type))
            .flatMap(type -> library.find(type).stream())
            .filter(
                node ->
                    node instanceof CgNode other
                        && other.place().file().equals(function.place().file())
                        && inputs(other).equals(inputs(function)))
            .toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  private static List<String> inputs(CgNode node) {
    return node.signature().inputs().stream().map(InputPin::name).toList();
  }

  private static Optional<NodeDefinition> sound(NodeLibrary library, String type) {
    return library.find(type).filter(node -> !(node instanceof BrokenNode));
  }
}
