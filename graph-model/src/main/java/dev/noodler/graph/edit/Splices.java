package dev.noodler.graph.edit;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.model.WireOrder;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts a node into a wire, and takes nodes out of one without breaking it. */
public final class Splices {
  private Splices() {}

  /**
   * Runs the wire into an input through a node, by the free pins of it that suit best.
   *
   * @return nothing if no pair of its pins fits
   */
  public static Optional<Graph> insert(
      Graph graph, NodeCatalog catalog, String id, String reader, String pin) {
    if (!(graph.node(reader).orElseThrow().inputs().get(pin) instanceof Wire wire)) {
      return Optional.empty();
    }
    CheckReport report = TypeChecker.check(graph, catalog);
    PinType carried = Fit.carriedBy(wire, report);
    Map<String, Input> given = graph.node(id).orElseThrow().inputs();
    Function<InputPin, Fit> fit = input -> Fit.of(carried, report, id, input.name());
    List<InputPin> inputs =
        report.signature(id).map(Signature::inputs).orElse(List.of()).stream()
            .filter(input -> !input.hidden() && !(given.get(input.name()) instanceof Wire))
            .filter(input -> fit.apply(input).connects())
            // A layer passes a pin on under its own name, and a node's subject comes first.
            .sorted(
                Comparator.comparing(
                        (InputPin input) -> !input.name().equals(pin) || pin.length() == 1)
                    .thenComparing(input -> fit.apply(input) == Fit.WIDENED))
            .toList();
    for (InputPin input : inputs) {
      Optional<Graph> through =
          Wiring.connect(graph, catalog, wire, id, input.name())
              .value()
              .flatMap(fed -> feed(fed, catalog, id, carried, reader, pin));
      if (through.isPresent()) {
        return through;
      }
    }
    return Optional.empty();
  }

  private static Optional<Graph> feed(
      Graph graph, NodeCatalog catalog, String id, PinType carried, String reader, String pin) {
    CheckReport report = TypeChecker.check(graph, catalog);
    List<OutputPin> outputs = report.signature(id).orElseThrow().outputs();
    return outputs.stream()
        .map(output -> Wiring.from(id, output.name(), outputs.size()))
        .filter(wire -> Fit.of(Fit.carriedBy(wire, report), report, reader, pin).connects())
        .sorted(
            Comparator.comparing((Wire wire) -> !wire.pin().equals(pin) || pin.length() == 1)
                .thenComparing(wire -> !Fit.carriedBy(wire, report).equals(carried)))
        .flatMap(wire -> Wiring.connect(graph, catalog, wire, reader, pin).value().stream())
        .findFirst();
  }

  /** Removes nodes, and wires what they fed to what fed them, wherever that fits. */
  public static Graph removeAndHeal(Graph graph, NodeCatalog catalog, Set<String> ids) {
    Set<String> gone = Portals.withReaders(graph, ids);
    CheckReport report = TypeChecker.check(graph, catalog);
    // By removed node, in wire order: the wires from kept nodes that each of its inputs leads to.
    Map<String, Map<String, Wire>> sources = new HashMap<>();
    for (String id : WireOrder.upstreamOf(graph, gone).ids()) {
      if (gone.contains(id)) {
        Map<String, Wire> byPin = new LinkedHashMap<>();
        Node node = graph.node(id).orElseThrow();
        for (String pin : pinsInOrder(node, report.signature(id))) {
          if (node.inputs().get(pin) instanceof Wire wire) {
            standIns(wire, gone, sources, report)
                .findFirst()
                .ifPresent(found -> byPin.put(pin, found));
          }
        }
        sources.put(id, byPin);
      }
    }
    Graph removed = Edits.remove(graph, gone);
    Map<String, Node> nodes = new HashMap<>(removed.nodes());
    nodes.replaceAll(
        (id, node) -> {
          Node healed = node;
          for (Map.Entry<String, Input> input : graph.node(id).orElseThrow().inputs().entrySet()) {
            if (input.getValue() instanceof Wire wire && gone.contains(wire.node())) {
              Optional<Wire> standIn =
                  standIns(wire, gone, sources, report)
                      .filter(
                          each ->
                              Fit.of(Fit.carriedBy(each, report), report, id, input.getKey())
                                  .connects())
                      .findFirst();
              healed =
                  standIn.isPresent() ? healed.withInput(input.getKey(), standIn.get()) : healed;
            }
          }
          return healed;
        });
    return removed.withNodes(nodes);
  }

  private static List<String> pinsInOrder(Node node, Optional<Signature> signature) {
    return signature
        .map(found -> found.inputs().stream().map(InputPin::name).toList())
        .orElse(List.copyOf(node.inputs().keySet()));
  }

  /** The wires from kept nodes that could take a wire's place, the likeliest first. */
  private static Stream<Wire> standIns(
      Wire wire, Set<String> gone, Map<String, Map<String, Wire>> sources, CheckReport report) {
    if (!gone.contains(wire.node())) {
      return Stream.of(wire);
    }
    Map<String, Wire> byPin = sources.getOrDefault(wire.node(), Map.of());
    // An output with a namesake among the inputs passes that one on, and no other.
    boolean passesOn =
        wire.pin().length() > 1
            && report
                .signature(wire.node())
                .filter(found -> found.inputIndex(wire.pin()) >= 0)
                .isPresent();
    PinType carried = Fit.carriedBy(new Wire(wire.node(), wire.pin(), ""), report);
    return (passesOn ? Stream.ofNullable(byPin.get(wire.pin())) : byPin.values().stream())
        .sorted(Comparator.comparing(source -> !Fit.carriedBy(source, report).equals(carried)))
        .flatMap(source -> swizzled(source, wire.swizzle(), report).stream());
  }

  private static Optional<Wire> swizzled(Wire source, String letters, CheckReport report) {
    Optional<Swizzle> then = Swizzle.parse(letters);
    if (then.isEmpty()) {
      return Optional.of(source);
    }
    if (!(Fit.carriedBy(source, report) instanceof PinType.Fixed fixed)
        || !(fixed.type() instanceof Type.Vector vector)
        || !then.get().fits(vector.width())) {
      return Optional.empty();
    }
    String whole =
        Swizzle.parse(source.swizzle())
            .map(first -> first.then(then.get()).toString())
            .orElse(letters);
    return report
        .signature(source.node())
        .map(found -> found.outputs().get(found.outputIndex(source.pin())).name())
        .map(pin -> new Wire(source.node(), pin, whole));
  }

  /** Puts a bend in the wire into an input. */
  public static Graph reroute(Graph graph, String reader, String pin, String id, Position at) {
    Input wire = requireNonNull(graph.node(reader).orElseThrow().inputs().get(pin));
    Graph added = Edits.add(graph, id, Node.of(Node.REROUTE).withInput(Node.RELAY_INPUT, wire), at);
    return Edits.change(added, reader, node -> node.withInput(pin, new Wire(id, "", "")));
  }
}
