package dev.noodler.graph.check;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.graph.signature.NodeType;
import dev.noodler.graph.signature.OutputPin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Brings a graph up to date with the pins that its subgraphs have renamed or deleted. */
public final class Renames {
  private final Graph graph;
  private final NodeCatalog catalog;
  private final List<Diagnostic> losses = new ArrayList<>();

  private Renames(Graph graph, NodeCatalog catalog) {
    this.graph = graph;
    this.catalog = catalog;
  }

  /** The graph with today's names. It never fails, and warns of each wire that had to go. */
  public static Result<Graph> follow(Graph graph, NodeCatalog catalog) {
    Renames renames = new Renames(graph, catalog);
    Map<String, Node> nodes = new LinkedHashMap<>(graph.nodes());
    nodes.replaceAll(renames::follow);
    return Result.unlessErrors(renames.losses, () -> graph.withNodes(nodes));
  }

  private Node follow(String id, Node node) {
    Optional<NodeType> type = withPast(node);
    Map<String, Input> inputs = new HashMap<>();
    node.inputs()
        .forEach(
            (pin, input) -> {
              String name = type.map(found -> inputName(found, pin)).orElse(pin);
              // What the file says under today's name is the later word.
              if (name.equals(pin) || (!name.isEmpty() && !node.inputs().containsKey(name))) {
                (input instanceof Wire wire
                        ? follow(wire, Place.pin(id, name))
                        : Optional.of(input))
                    .ifPresent(kept -> inputs.put(name, kept));
              }
            });
    return inputs.equals(node.inputs()) ? node : new Node(node.type(), inputs, node.settings());
  }

  private static String inputName(NodeType type, String pin) {
    return type.signature().inputIndex(pin) >= 0
        ? pin
        : type.formerPins().inputs().getOrDefault(pin, pin);
  }

  private Optional<Input> follow(Wire wire, Place place) {
    NodeType source = graph.node(wire.node()).flatMap(this::withPast).orElse(null);
    // A wire that names no pin means the first, which is the main one wherever there is such a pin.
    String pin = wire.pin().isEmpty() ? OutputPin.MAIN : wire.pin();
    if (source == null || source.signature().outputIndex(pin) >= 0) {
      return Optional.of(wire);
    }
    String now = source.formerPins().outputs().get(pin);
    if (now == null) {
      return Optional.of(wire);
    }
    if (!now.isEmpty()) {
      return Optional.of(new Wire(wire.node(), now, wire.swizzle()));
    }
    losses.add(
        Diagnostic.warning(
            place,
            "was wired to the output \""
                + pin
                + "\", which "
                + source.signature().name()
                + " no longer has, and takes its default. Wire it again, or leave it out."));
    return Optional.empty();
  }

  private Optional<NodeType> withPast(Node node) {
    return catalog
        .find(node.type())
        .<NodeType>map(type -> type)
        .filter(type -> !type.formerPins().isEmpty());
  }
}
