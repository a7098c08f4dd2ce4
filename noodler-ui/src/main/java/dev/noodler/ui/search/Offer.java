package dev.noodler.ui.search;

import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Type;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.document.ParameterKind;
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
    @Nullable ParameterKind creates)
    implements Entry {

  /** A node of a type, with its defaults. */
  public static Offer of(Signature signature) {
    String type = signature.name();
    Node node = type.equals(Node.EXPRESSION) ? Node.expression("a * b") : Node.of(type);
    return new Offer(
        Labels.title(type),
        signature.category(),
        signature.help(),
        Habits.aliases(signature),
        node,
        null);
  }

  @Override
  public int rarity() {
    // A graph's own parameters and portals are as likely to be wanted as anything.
    boolean own = creates == null && node.parameterName().or(node::portal).isPresent();
    return own ? 0 : Habits.rarity(node.type());
  }

  /** The offer of a subgraph's pin, with a type. */
  public Offer typed(Type type) {
    return new Offer(
        title, category, help, aliases, node.withSetting(Node.PIN_TYPE, type.toString()), creates);
  }

  /** An id for the node that no other in the graph has. One that is read as a name is plain. */
  public String freshId(Graph graph, RandomGenerator random) {
    return switch (node.type()) {
      case Node.PORTAL_IN -> Edits.freshName(graph, "portal");
      case Node.SUBGRAPH_INPUT -> Edits.freshName(graph, "input");
      case Node.SUBGRAPH_OUTPUT -> Edits.freshName(graph, "output");
      default -> Edits.freshId(graph, node.parameterName().orElse(node.type()), random);
    };
  }

  public Graph addTo(Graph graph, String id, Position at) {
    return Edits.add(creates == null ? graph : creates.addTo(graph), id, node, at);
  }
}
