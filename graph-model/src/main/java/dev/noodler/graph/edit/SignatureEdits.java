package dev.noodler.graph.edit;

import static java.util.stream.Collectors.toSet;

import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Keeps a graph's wires and values on their pins when the definition of a node type changes. Pins
 * go by name, so only a new name, a new first output or a new type changes the graph. What is on a
 * pin that is gone stays in the graph, for the type check to point at.
 */
public final class SignatureEdits {
  private record Pin(String name, PinType type) {}

  private SignatureEdits() {}

  /** The graph with each node of the type that {@code before} names fitted to {@code after}. */
  public static Graph follow(Graph graph, Signature before, Signature after) {
    Map<String, String> inputs = renames(inputs(before), inputs(after));
    Map<String, String> outputs = renames(outputs(before), outputs(after));
    Predicate<Node> changed = node -> node.type().equals(before.name());
    Map<String, Node> nodes = new HashMap<>(graph.nodes());
    nodes.replaceAll(
        (id, node) -> {
          Node following =
              node.rewired(
                  wire ->
                      graph.node(wire.node()).filter(changed).isPresent()
                          ? followed(wire, before, after, outputs)
                          : wire);
          if (!changed.test(node)) {
            return following;
          }
          Map<String, Input> rewired = new HashMap<>(following.inputs());

          inputs.forEach(
              (old, now) -> {
                if (rewired.containsKey(old) && !rewired.containsKey(now)) {
                  rewired.put(now, rewired.remove(old));
                }
              });
          after.inputs().stream()
              .filter(pin -> !before.inputs().contains(pin))
              .forEach(
                  pin ->
                      rewired.computeIfPresent(
                          pin.name(), (name, input) -> refitted(input, pin.type())));
          return new Node(after.name(), rewired, node.settings());
        });
    return graph.withNodes(nodes);
  }

  /** A wire as it is, and a constant as near as a pin of this type can take it. */
  public static Input refitted(Input input, PinType pin) {
    if (!(input instanceof Literal literal
        && pin instanceof PinType.Fixed fixed
        && fixed.type() instanceof Type.Vector vector
        && literal.as(vector).isEmpty())) {
      return input;
    }
    return literal
        .ownType()
        .flatMap(literal::as)
        .map(
            old ->
                Value.generate(
                    vector,
                    i ->
                        old.size() == 1
                            ? old.get(0)
                            : i < old.size() ? old.get(i) : i == 3 ? 1 : 0))
        .<Input>map(Literal::of)
        .orElse(input);
  }

  private static Wire followed(
      Wire wire, Signature before, Signature after, Map<String, String> renames) {
    int index = before.outputIndex(wire.pin());
    if (index < 0) {
      return wire;
    }
    String old = before.outputs().get(index).name();
    String now = renames.getOrDefault(old, old);
    return wire.pin().isEmpty() && after.outputIndex(now) == 0
        ? wire
        : new Wire(wire.node(), now, wire.swizzle());
  }

  /**
   * The new names of pins. A pin was renamed if a new one stands in its place, or is the only new
   * one of its type while it is the only one of that type to have gone.
   */
  private static Map<String, String> renames(List<Pin> before, List<Pin> after) {
    Map<String, List<Pin>> gone = lacking(before, after);
    Map<String, List<Pin>> come = lacking(after, before);
    Map<String, String> renames = new HashMap<>();
    gone.forEach(
        (place, old) -> {
          List<Pin> there = come.getOrDefault(place, new ArrayList<>());
          if (there.size() == old.size()) {
            for (int i = 0; i < old.size(); i++) {
              renames.put(old.get(i).name(), there.get(i).name());
            }
            old.clear();
            there.clear();
          }
        });
    Map<PinType, List<Pin>> comeByType = byType(come);
    byType(gone)
        .forEach(
            (type, old) -> {
              List<Pin> alike = comeByType.getOrDefault(type, List.of());
              if (old.size() == 1 && alike.size() == 1) {
                renames.put(old.get(0).name(), alike.get(0).name());
              }
            });
    return renames;
  }

  /** The pins that the other list lacks, by the name of the last pin before them that it has. */
  private static Map<String, List<Pin>> lacking(List<Pin> pins, List<Pin> other) {
    Set<String> shared = other.stream().map(Pin::name).collect(toSet());
    Map<String, List<Pin>> lacking = new HashMap<>();
    String place = "";
    for (Pin pin : pins) {
      if (shared.contains(pin.name())) {
        place = pin.name();
      } else {
        lacking.computeIfAbsent(place, key -> new ArrayList<>()).add(pin);
      }
    }
    return lacking;
  }

  private static Map<PinType, List<Pin>> byType(Map<String, List<Pin>> pins) {
    return pins.values().stream().flatMap(List::stream).collect(Collectors.groupingBy(Pin::type));
  }

  private static List<Pin> inputs(Signature signature) {
    return signature.inputs().stream().map(pin -> new Pin(pin.name(), pin.type())).toList();
  }

  private static List<Pin> outputs(Signature signature) {
    return signature.outputs().stream().map(pin -> new Pin(pin.name(), pin.type())).toList();
  }
}
