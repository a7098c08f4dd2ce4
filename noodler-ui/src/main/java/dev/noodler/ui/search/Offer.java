package dev.noodler.ui.search;

import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.graph.signature.Signature;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.document.ParameterKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Something that the search can add.
 *
 * @param aliases what other editors call it
 * @param creates the parameter that must be made for the node to read, if any
 */
public record Offer(
    String title,
    String category,
    String help,
    List<String> aliases,
    Node node,
    @Nullable ParameterKind creates) {

  /** Every node type, the material's parameters, and a new parameter of each kind. */
  public static List<Offer> all(Graph graph, NodeCatalog catalog) {
    List<Offer> offers = new ArrayList<>();
    graph
        .parameters()
        .forEach(
            (name, parameter) ->
                offers.add(
                    new Offer(
                        name,
                        Face.PARAMETERS,
                        "Reads this material's " + parameter.type() + " parameter.",
                        List.of(),
                        Node.parameter(name),
                        null)));
    catalog.signatures().stream()
        .filter(signature -> !signature.name().equals(Node.PARAMETER))
        .sorted(Comparator.comparing(Signature::category))
        .map(Offer::of)
        .forEach(offers::add);
    for (ParameterKind kind : ParameterKind.values()) {
      offers.add(
          new Offer(
              "New " + kind.label() + " Parameter",
              Face.PARAMETERS,
              "Adds a value that can be changed without compiling the material again.",
              List.of(),
              Node.parameter(kind.freshName(graph)),
              kind));
    }
    return offers;
  }

  private static Offer of(Signature signature) {
    String type = signature.name();
    Node node = type.equals(Node.EXPRESSION) ? Node.expression("a * b") : Node.of(type);
    return new Offer(
        Labels.title(type),
        signature.category(),
        signature.help(),
        signature.aliases(),
        node,
        null);
  }

  /** An id for the node that no other in the graph has. */
  public String freshId(Graph graph, RandomGenerator random) {
    return Edits.freshId(graph, node.parameterName().orElse(node.type()), random);
  }

  public Graph addTo(Graph graph, String id, Position at) {
    return Edits.add(creates == null ? graph : creates.addTo(graph), id, node, at);
  }
}
