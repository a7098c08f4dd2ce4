package dev.noodler.graph.edit;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Type;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Moves some nodes into a subgraph, and leaves one node of it in their place. Each value that
 * crosses the boundary becomes a pin of its exact type, so that the picture cannot change.
 */
public final class Collapse {
  /** The graph with one node where the others were, and the subgraph that this node is. */
  public record Collapsed(Graph graph, Graph subgraph) {}

  /** Canvas units: from the nodes to the column of pins, and from one pin to the next. */
  private static final int MARGIN = 240;

  private static final int STEP = 170;

  private static final Set<String> RELAYS = Set.of(Node.REROUTE, Node.PORTAL_IN, Node.PORTAL_OUT);

  private final Graph graph;
  private final CheckReport report;
  private final Set<String> inside;
  private final Map<String, Node> body = new HashMap<>();
  private final Map<String, Position> places = new HashMap<>();

  /** The pins' names, by the outputs that they carry. */
  private final Map<Wire, String> inputs = new LinkedHashMap<>();

  private final Map<Wire, String> outputs = new LinkedHashMap<>();

  private Collapse(Graph graph, CheckReport report, Set<String> inside) {
    this.graph = graph;
    this.report = report;
    this.inside = inside;
  }

  /**
   * The nodes that a selection would take into a subgraph. Parameters, the output and a subgraph's
   * own pins stay out. A node that lies between two selected ones goes in, or there would be a
   * cycle.
   */
  public static Result<Set<String>> contents(
      Graph graph, CheckReport report, Set<String> selection) {
    Predicate<String> movable =
        id -> {
          Node node = graph.node(id).orElseThrow();
          return !node.type().equals(Node.PARAMETER)
              && !SubgraphPins.isPin(node)
              && report.signature(id).filter(Signature::isMaterialOutput).isEmpty();
        };
    List<String> chosen = selection.stream().filter(movable).toList();
    Set<String> between = new TreeSet<>(Reach.upstream(graph, chosen));
    between.retainAll(Reach.downstream(graph, chosen));
    if (between.isEmpty()) {
      return Result.failure(
          Diagnostic.error(
              Place.WHOLE,
              "parameters and outputs stay outside a subgraph. Select the nodes between them."));
    }
    return Result.unlessErrors(
        between.stream()
            .filter(id -> report.node(id).isEmpty() || !movable.test(id))
            .limit(1)
            .map(
                id ->
                    Diagnostic.error(
                        Place.node(id),
                        movable.test(id)
                            ? "has no types yet, so its pins cannot be worked out. Mend it and what feeds it first."
                            : "is a pin between selected nodes. Collapse each side by itself."))
            .toList(),
        () -> between);
  }

  /** Collapses a selection into a node with this id, of a type that does not exist yet. */
  public static Result<Collapsed> of(
      Graph graph, CheckReport report, Set<String> selection, String type, String id) {
    return contents(graph, report, selection)
        .map(inside -> new Collapse(graph, report, inside).run(type, id));
  }

  private Collapsed run(String type, String id) {
    Graph clip = Clips.copy(graph, inside);
    body.putAll(clip.nodes());
    places.putAll(clip.layout());
    Position corner = Clips.corner(places.values());
    int right = places.values().stream().mapToInt(Position::x).max().orElse(0);
    for (String each : downwards(inside)) {
      body.put(each, graph.node(each).orElseThrow().rewired(wire -> fromWithin(wire, corner)));
    }
    addOutputs(new Position(right + MARGIN, corner.y()));
    Graph subgraph = Portals.mend(clip.withNodes(body).withLayout(places));
    return new Collapsed(
        Portals.mend(
            outer(type, id, seat(clip.layout().values()).orElse(corner), clip.frames().keySet())),
        subgraph);
  }

  /**
   * The leftmost of the places that are given up to which every wire runs forwards, or the last.
   */
  private Optional<Position> seat(Collection<Position> freed) {
    Comparator<Position> order = Comparator.comparingInt(Position::x).thenComparingInt(Position::y);
    int sources =
        inputs.keySet().stream()
            .flatMap(wire -> Stream.ofNullable(graph.layout().get(wire.node())))
            .mapToInt(Position::x)
            .max()
            .orElse(Integer.MAX_VALUE);
    return freed.stream()
        .filter(at -> at.x() - MARGIN / 2 > sources)
        .min(order)
        .or(() -> freed.stream().max(order));
  }

  private List<String> downwards(Collection<String> ids) {
    Position origin = new Position(0, 0);
    return ids.stream()
        .sorted(Comparator.comparingInt(id -> graph.layout().getOrDefault(id, origin).y()))
        .toList();
  }

  private Wire fromWithin(Wire wire, Position corner) {
    if (inside.contains(wire.node())) {
      return wire;
    }
    Wire source = whole(wire);
    if (!inputs.containsKey(source)) {
      Position at = new Position(corner.x() - MARGIN, corner.y() + inputs.size() * STEP);
      String name = Names.numbered(Names.of(graph, source), body::containsKey);
      places.put(name, at);
      body.put(name, SubgraphPins.ordered(inputFor(source, name, at), inputs.size()));
      inputs.put(source, name);
    }
    return new Wire(
        requireNonNull(inputs.get(source)),
        wire.swizzle().isEmpty() ? "" : OutputPin.MAIN,
        wire.swizzle());
  }

  /** A pin whose default is what feeds it now, where a subgraph can say that. */
  private Node inputFor(Wire source, String name, Position at) {
    Wire origin = origin(source);
    Node from = graph.node(origin.node()).orElseThrow();
    Type type = ((PinType.Fixed) Fit.carriedBy(source, report)).type();
    Node pin =
        from.parameterName()
            .map(graph.parameters()::get)
            .map(SubgraphPins::input)
            .orElse(SubgraphPins.input(type));
    boolean bare =
        from.equals(Node.of(from.type())) && origin.pin().isEmpty() && !SubgraphPins.isPin(from);
    if (!bare && type != Type.Sampler.SAMPLER_2D) {
      return pin;
    }
    String usual = Names.numbered(name + "_default", body::containsKey);
    body.put(usual, bare ? from : Node.of("blankTexture"));
    places.put(usual, new Position(at.x() - MARGIN, at.y()));
    return SubgraphPins.withDefault(pin, new Wire(usual, "", ""));
  }

  /** The output that a value comes from, back through any reroutes and portals. */
  private Wire origin(Wire source) {
    Wire origin = source;
    Node node = graph.node(origin.node()).orElseThrow();
    while (RELAYS.contains(node.type())
        && node.inputs().get(Node.RELAY_INPUT) instanceof Wire wire
        && wire.swizzle().isEmpty()) {
      origin = whole(wire);
      node = graph.node(origin.node()).orElseThrow();
    }
    return origin;
  }

  private void addOutputs(Position top) {
    Set<Wire> read = new LinkedHashSet<>();
    for (String id : downwards(graph.nodes().keySet())) {
      if (!inside.contains(id)) {
        graph.node(id).orElseThrow().wires().stream()
            .filter(this::leaves)
            .map(this::whole)
            .forEach(read::add);
      }
    }
    if (read.isEmpty()) {
      Set<String> ends = new TreeSet<>(inside);
      body.values().forEach(node -> node.wires().forEach(wire -> ends.remove(wire.node())));
      downwards(ends).forEach(id -> read.add(whole(new Wire(id, "", ""))));
    }
    for (Wire value : read) {
      String name =
          Names.numbered(read.size() == 1 ? OutputPin.MAIN : outputStem(value), body::containsKey);
      places.put(name, new Position(top.x(), top.y() + outputs.size() * STEP));
      body.put(name, SubgraphPins.ordered(SubgraphPins.output(value), outputs.size()));
      outputs.put(value, name);
    }
  }

  private String outputStem(Wire value) {
    String stem = Names.of(graph, value);
    return body.containsKey(stem) ? stem + "Out" : stem;
  }

  /** Whether a wire comes from an output inside. One that names no such output stays broken. */
  private boolean leaves(Wire wire) {
    return inside.contains(wire.node())
        && report.signature(wire.node()).orElseThrow().outputIndex(wire.pin()) >= 0;
  }

  /** The output that a wire comes from, spelt one way only. */
  private Wire whole(Wire wire) {
    Signature source = report.signature(wire.node()).orElseThrow();
    return Wiring.from(
        wire.node(),
        source.outputs().get(source.outputIndex(wire.pin())).name(),
        source.outputs().size());
  }

  private Graph outer(String type, String id, Position at, Set<String> framesInside) {
    Map<String, Input> given = new HashMap<>();
    inputs.forEach((source, name) -> given.put(name, source));
    Map<String, Node> nodes = new HashMap<>(graph.nodes());
    nodes.replaceAll(
        (key, node) ->
            inside.contains(key)
                ? node
                : node.rewired(
                    wire -> inside.contains(wire.node()) ? fromWithout(wire, id) : wire));
    Graph added = Edits.add(graph.withNodes(nodes), id, new Node(type, given, Json.object()), at);
    for (Map.Entry<String, List<String>> frame : graph.framedNodes().entrySet()) {
      if (!framesInside.contains(frame.getKey())
          && frame.getValue().stream().anyMatch(inside::contains)) {
        added = FrameEdits.enclose(added, frame.getKey(), List.of(id));
      }
    }
    return Edits.remove(added, inside);
  }

  private Wire fromWithout(Wire wire, String id) {
    String pin = leaves(wire) ? requireNonNull(outputs.get(whole(wire))) : wire.pin();
    return wire.swizzle().isEmpty()
        ? Wiring.from(id, pin, outputs.size())
        : new Wire(id, pin, wire.swizzle());
  }
}
