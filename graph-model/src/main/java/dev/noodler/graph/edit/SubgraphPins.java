package dev.noodler.graph.edit;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.FormerPins;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The nodes that are a subgraph's pins. */
public final class SubgraphPins {
  // The settings of these nodes, besides their type.
  public static final String NAME = "name";
  public static final String HELP = "help";
  public static final String ORDER = "order";

  // The one input of a subgraphInput, and that of a subgraphOutput.
  public static final String DEFAULT = "default";
  public static final String VALUE = "value";

  private SubgraphPins() {}

  static boolean isPin(Node node) {
    return isInput(node) || node.type().equals(Node.SUBGRAPH_OUTPUT);
  }

  /** The name of the pin that a node is. */
  public static String name(String id, Node pin) {
    return pin.settings().text(NAME).orElse(id);
  }

  /** The pin, named by its id alone. */
  static Node unnamed(Node pin) {
    return pin.withoutSetting(NAME);
  }

  /** An edited graph, which remembers it if the node that was {@code before} was a pin. */
  static Graph remember(Graph edited, String id, Node before, String newId) {
    if (!isPin(before)) {
      return edited;
    }
    String name = name(id, before);
    String newName = edited.node(newId).map(after -> name(newId, after)).orElse("");
    return name.equals(newName) ? edited : FormerPins.note(edited, isInput(before), name, newName);
  }

  static Node input(Type type) {
    return Node.of(Node.SUBGRAPH_INPUT).withSetting(Node.PIN_TYPE, type.toString());
  }

  /** The pin that stands for a parameter, with its value, its range and its colour swatch. */
  public static Node input(Parameter parameter) {
    Node pin = input(parameter.type());
    List<String> notes = new ArrayList<>();
    if (parameter instanceof Parameter.Numeric numeric) {
      pin = withDefault(pin, Literal.of(numeric.value()));
      Optional.ofNullable(numeric.range())
          .ifPresent(range -> notes.add(Json.of(range.min()) + ".." + Json.of(range.max())));
      if (numeric.color()) {
        notes.add("color");
      }
    }
    return notes.isEmpty() ? pin : pin.withSetting(HELP, "[" + String.join(", ", notes) + "]");
  }

  static Node withDefault(Node pin, Input usual) {
    return pin.withInput(DEFAULT, usual);
  }

  static Node output(Wire value) {
    return Node.of(Node.SUBGRAPH_OUTPUT).withInput(VALUE, value);
  }

  public static Node ordered(Node pin, int order) {
    return new Node(pin.type(), pin.inputs(), pin.settings().with(ORDER, Json.of(order)));
  }

  private static boolean isInput(Node node) {
    return node.type().equals(Node.SUBGRAPH_INPUT);
  }
}
