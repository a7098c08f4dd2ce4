package dev.noodler.codegen.node;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.edit.Names;
import dev.noodler.graph.edit.SignatureEdits;
import dev.noodler.graph.edit.SubgraphPins;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads and edits the pins of a subgraph. A pin goes by the id of the node that makes it. */
public final class PinEdits {
  private PinEdits() {}

  /** The inputs or the outputs, in the order that the subgraph's users see. */
  public static List<String> ids(Graph graph, SubgraphPin kind) {
    return SubgraphInterface.ids(graph, kind, new ArrayList<>());
  }

  public static Optional<SubgraphPin> kindOf(Node node) {
    return Arrays.stream(SubgraphPin.values())
        .filter(kind -> kind.type().equals(node.type()))
        .findFirst();
  }

  /** Every type that a pin may have. */
  public static List<PinType> types() {
    return Stream.concat(
            Arrays.stream(PinType.Open.values()),
            Type.wireTypes().stream().<PinType>map(PinType.Fixed::new))
        .toList();
  }

  public static String name(Graph graph, String id) {
    return SubgraphPins.name(id, node(graph, id));
  }

  /** The type as the file spells it. */
  public static String type(Graph graph, String id) {
    return kind(graph, id).pinType(node(graph, id));
  }

  /** The help, with any notes in brackets before it. */
  public static String help(Graph graph, String id) {
    return node(graph, id).settings().text(SubgraphPins.HELP).orElse("");
  }

  /** An id for a new pin, which will also be its name. */
  public static String freshId(Graph graph, SubgraphPin kind) {
    String stem = kind == SubgraphPin.INPUT ? "in" : OutputPin.MAIN;
    return Names.numbered(stem, id -> graph.nodes().containsKey(id) || isTaken(graph, kind, id));
  }

  /** Adds a pin after the others, with no place on the canvas yet. */
  public static Graph add(Graph graph, SubgraphPin kind, String id) {
    return move(graph.withNode(id, Node.of(kind.type())), id, Integer.MAX_VALUE);
  }

  /** Makes an input of a parameter and its one node, since a subgraph can have no parameter. */
  public static Graph fromParameter(Graph graph, String id) {
    String name = node(graph, id).parameterName().orElseThrow();
    Map<String, Parameter> parameters = new LinkedHashMap<>(graph.parameters());
    Parameter parameter = requireNonNull(parameters.remove(name));
    Node pin = SubgraphPins.input(parameter);
    String notes =
        parameter instanceof Parameter.Texture
            ? "[default blankTexture]"
            : pin.settings().text(SubgraphPins.HELP).orElse("");
    String free = Names.free(id, name, each -> isTaken(graph, SubgraphPin.INPUT, each));
    // Named before it is in the graph, which would otherwise remember a pin that never was.
    Node named = free.equals(id) ? pin : pin.withSetting(SubgraphPins.NAME, free);
    Graph made = graph.withParameters(parameters).withNode(id, named);
    return move(
        withHelp(made, id, (notes + " " + parameter.help()).strip()), id, Integer.MAX_VALUE);
  }

  /** Renames a pin, which keeps its node's id and its place among the others. */
  public static Result<Graph> rename(Graph graph, String id, String name) {
    SubgraphPin kind = kind(graph, id);
    if (name.isEmpty() || name.contains(".")) {
      return refuse(id, "a pin's name cannot be empty or have a dot.");
    }
    if (!name.equals(name(graph, id)) && isTaken(graph, kind, name)) {
      return refuse(id, "another pin is already called \"" + name + "\".");
    }
    List<String> order = ids(graph, kind);
    Graph renamed = set(graph, id, SubgraphPins.NAME, name.equals(id) ? "" : name);
    return Result.of(ids(renamed, kind).equals(order) ? renamed : ordered(renamed, order));
  }

  /** Gives a pin another type, and its default the nearest value of that type. */
  public static Graph withType(Graph graph, String id, PinType type) {
    String input = kind(graph, id).input();
    Input old = node(graph, id).inputs().get(input);
    Graph typed = set(graph, id, Node.PIN_TYPE, type.toString());
    if (!(old instanceof Literal)) {
      return typed;
    }
    Literal refitted = (Literal) SignatureEdits.refitted(old, type);
    boolean fits = !(type instanceof PinType.Fixed fixed) || refitted.as(fixed.type()).isPresent();
    return Edits.change(
        typed, id, node -> fits ? node.withInput(input, refitted) : node.withoutInput(input));
  }

  public static Graph withHelp(Graph graph, String id, String help) {
    return set(graph, id, SubgraphPins.HELP, help);
  }

  /** Moves a pin so that {@code index} of the others, or all of them, come before it. */
  public static Graph move(Graph graph, String id, int index) {
    List<String> before = ids(graph, kind(graph, id));
    List<String> order = new ArrayList<>(before);
    order.remove(id);
    order.add(Math.min(index, order.size()), id);
    return order.equals(before) ? graph : ordered(graph, order);
  }

  private static Graph ordered(Graph graph, List<String> order) {
    Map<String, Node> nodes = new HashMap<>(graph.nodes());
    for (int i = 0; i < order.size(); i++) {
      nodes.put(order.get(i), SubgraphPins.ordered(node(graph, order.get(i)), i + 1));
    }
    return graph.withNodes(nodes);
  }

  private static Graph set(Graph graph, String id, String key, String text) {
    return Edits.change(
        graph, id, node -> text.isEmpty() ? node.withoutSetting(key) : node.withSetting(key, text));
  }

  private static boolean isTaken(Graph graph, SubgraphPin kind, String name) {
    return ids(graph, kind).stream().anyMatch(id -> name(graph, id).equals(name));
  }

  private static Result<Graph> refuse(String id, String why) {
    return Result.failure(Diagnostic.error(Place.pin(id, SubgraphPins.NAME), why));
  }

  private static SubgraphPin kind(Graph graph, String id) {
    return kindOf(node(graph, id)).orElseThrow();
  }

  private static Node node(Graph graph, String id) {
    return graph.node(id).orElseThrow();
  }
}
