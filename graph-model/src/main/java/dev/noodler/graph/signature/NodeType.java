package dev.noodler.graph.signature;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.type.Flow;
import java.util.List;

/**
 * What the {@code type} of a node names, as far as the type check needs to know. Errors that it
 * returns are put on the node by the checker.
 */
public interface NodeType {
  /** The signature that the palette shows. */
  Signature signature();

  /** The signature of one node, whose pins may follow from its settings. */
  default Result<Signature> signature(Node node, Graph graph) {
    return Result.of(signature());
  }

  /** The keys that it reads from a node, beside its inputs. */
  default List<String> settingKeys() {
    return List.of();
  }

  /** Whether its inputs meet, and so must come in one space. A subgraph's only pass through. */
  default boolean isOneOperation() {
    return true;
  }

  /** What became of the pins that it once had. */
  default FormerPins formerPins() {
    return FormerPins.NONE;
  }

  /** What each output carries, given what the inputs carry after widening and conversion. */
  Result<List<Flow>> outputs(Node node, Signature signature, List<Flow> inputs);
}
