package dev.noodler.graph.edit;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.NodeCatalog;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** Cuts some nodes out as a graph of their own, and puts such a clip into any graph. */
public final class Clips {
  /** A graph with a clip in it, and the ids that the clip's nodes have there. */
  public record Pasted(Graph graph, Set<String> ids) {}

  /** Where a clip goes, which decides what becomes of its parameters. */
  public enum Destination {
    /** The graph that it came from, whose parameters it goes on reading. */
    ORIGIN,
    /** Another material, which shares a parameter only if it has the very same. */
    MATERIAL,
    /** A subgraph, in which parameters become pins. */
    SUBGRAPH
  }

  private final Graph target;
  private final Graph clip;
  private final Destination destination;
  private final RandomGenerator random;
  private final Map<String, Node> nodes;
  private final Map<String, Parameter> parameters;
  private final Map<String, String> newIds = new LinkedHashMap<>();
  private final Map<String, String> newNames = new HashMap<>();
  private final Set<String> pinNames = new HashSet<>();

  private Clips(Graph target, Graph clip, Destination destination, RandomGenerator random) {
    this.target = target;
    this.clip = clip;
    this.destination = destination;
    this.random = random;
    nodes = new HashMap<>(target.nodes());
    parameters = new LinkedHashMap<>(target.parameters());
    target
        .nodes()
        .forEach(
            (id, node) -> {
              if (SubgraphPins.isPin(node)) {
                pinNames.add(SubgraphPins.name(id, node));
              }
            });
  }

  /**
   * The nodes with their places, the parameters that they read and the frames that they fill. Of
   * the wires from other nodes, only a portal's is kept, since that is how its reader names it.
   */
  public static Graph copy(Graph graph, Set<String> ids) {
    Map<String, Node> nodes = new HashMap<>(graph.nodes());
    nodes.keySet().retainAll(ids);
    nodes.replaceAll(
        (id, node) ->
            node.keepingInputs(
                (pin, input) ->
                    !(input instanceof Wire wire)
                        || ids.contains(wire.node())
                        || node.portal().isPresent()));
    Map<String, Parameter> parameters = new LinkedHashMap<>(graph.parameters());
    parameters
        .keySet()
        .retainAll(
            nodes.values().stream()
                .flatMap(node -> node.parameterName().stream())
                .collect(Collectors.toSet()));
    Map<String, Frame> frames = new HashMap<>();
    graph
        .framedNodes()
        .forEach(
            (id, inside) -> {
              if (ids.containsAll(inside)) {
                frames.put(id, requireNonNull(graph.frames().get(id)).withNodes(inside));
              }
            });
    Map<String, Position> layout = new HashMap<>(graph.layout());
    layout.keySet().retainAll(nodes.keySet());
    return Graph.EMPTY
        .withParameters(parameters)
        .withNodes(nodes)
        .withFrames(frames)
        .withLayout(layout);
  }

  /**
   * Adds a clip with its top left corner at a place. Ids and names that are taken get others, and a
   * material's output node is left out where there is no room for one.
   */
  public static Result<Pasted> paste(
      Graph graph,
      NodeCatalog catalog,
      Graph clip,
      Destination destination,
      Position at,
      RandomGenerator random) {
    boolean ended = destination == Destination.SUBGRAPH || !ends(graph, catalog).isEmpty();
    Graph kept = ended ? Edits.remove(clip, ends(clip, catalog)) : clip;
    if (kept.nodes().isEmpty()) {
      return refuse(
          clip.nodes().isEmpty()
              ? "it has no nodes."
              : "it is only an output node, and this graph has no room for another.");
    }
    if (graph.nodes().size() + kept.nodes().size() > Limits.GRAPH_NODES) {
      return refuse(
          "the graph would have more nodes than the limit of "
              + Limits.show(Limits.GRAPH_NODES)
              + ".");
    }
    return Result.of(new Clips(graph, kept, destination, random).paste(at));
  }

  /** Copies nodes within their graph. The copies keep the wires that come from outside. */
  public static Result<Pasted> duplicate(
      Graph graph, NodeCatalog catalog, Set<String> ids, Position at, RandomGenerator random) {
    Map<String, Node> wired = new HashMap<>(graph.nodes());
    wired.keySet().retainAll(ids);
    return paste(graph, catalog, copy(graph, ids).withNodes(wired), Destination.ORIGIN, at, random);
  }

  /** The top left corner of some places, or the origin if there are none. */
  public static Position corner(Collection<Position> places) {
    return new Position(
        places.stream().mapToInt(Position::x).min().orElse(0),
        places.stream().mapToInt(Position::y).min().orElse(0));
  }

  private static Set<String> ends(Graph graph, NodeCatalog catalog) {
    return Set.copyOf(graph.idsOf(catalog::isMaterialOutput));
  }

  private static Result<Pasted> refuse(String why) {
    return Result.failure(Diagnostic.error(Place.WHOLE, why));
  }

  private Pasted paste(Position at) {
    clip.nodes().forEach(this::place);
    clip.nodes().keySet().stream()
        .map(newIds::get)
        .distinct()
        .forEach(id -> nodes.computeIfPresent(id, (key, node) -> rewired(node)));
    Map<String, Position> places = new HashMap<>(clip.layout());
    places.keySet().retainAll(newIds.keySet());
    Position corner = corner(places.values());
    Map<String, Position> layout = new HashMap<>(target.layout());
    newIds.forEach(
        (id, newId) -> {
          Position place = places.getOrDefault(id, corner);
          layout.put(
              newId,
              new Position(at.x() + place.x() - corner.x(), at.y() + place.y() - corner.y()));
        });
    Set<String> ids = Set.copyOf(newIds.values());
    // A frame may still name a lost node that had one of the new ids.
    Graph pasted =
        FrameEdits.release(target, ids)
            .withParameters(parameters)
            .withNodes(nodes)
            .withLayout(layout);
    for (Map.Entry<String, List<String>> framed : clip.framedNodes().entrySet()) {
      Frame frame = requireNonNull(clip.frames().get(framed.getKey()));
      String id =
          pasted.frames().containsKey(framed.getKey())
              ? FrameEdits.freshId(pasted, random)
              : framed.getKey();
      pasted =
          FrameEdits.add(
              pasted,
              id,
              frame.withNodes(
                  framed.getValue().stream()
                      .map(each -> requireNonNull(newIds.get(each)))
                      .toList()));
    }
    return new Pasted(Portals.mend(pasted), ids);
  }

  private void place(String id, Node node) {
    Optional<String> name = node.parameterName().filter(clip.parameters()::containsKey);
    if (name.isPresent() && destination == Destination.SUBGRAPH) {
      Node pin = SubgraphPins.input(requireNonNull(clip.parameters().get(name.get())));
      newIds.put(id, newNames.computeIfAbsent(name.get(), key -> addNamed(key, pin)));
    } else if (SubgraphPins.isPin(node)) {
      newIds.put(id, addNamed(SubgraphPins.name(id, node), SubgraphPins.unnamed(node)));
    } else if (node.type().equals(Node.PORTAL_IN)) {
      newIds.put(id, addNamed(id, node));
    } else {
      String newId =
          nodes.containsKey(id) ? Edits.freshId(nodes.keySet(), Names.stem(id), random) : id;
      newIds.put(id, newId);
      nodes.put(
          newId,
          name.map(
                  key ->
                      node.withSetting(
                          Node.PARAMETER_NAME, newNames.computeIfAbsent(key, this::adopt)))
              .orElse(node));
    }
  }

  private String addNamed(String stem, Node node) {
    String id = Names.numbered(stem, name -> nodes.containsKey(name) || pinNames.contains(name));
    nodes.put(id, node);
    return id;
  }

  /** The name of a parameter in the target, to which it is added unless it is there. */
  private String adopt(String name) {
    Parameter parameter = requireNonNull(clip.parameters().get(name));
    Predicate<Parameter> serves =
        own ->
            destination == Destination.ORIGIN
                ? own.type().equals(parameter.type())
                : own.equals(parameter);
    if (Optional.ofNullable(target.parameters().get(name)).filter(serves).isPresent()) {
      return name;
    }
    // Two of the clip's parameters stay two, even if they are alike.
    String free =
        Names.numbered(
            name,
            each ->
                (!each.equals(name) && clip.parameters().containsKey(each))
                    || newNames.containsValue(each)
                    || !parameters.getOrDefault(each, parameter).equals(parameter));
    parameters.put(free, parameter);
    return free;
  }

  private Node rewired(Node node) {
    return node.keepingInputs((pin, input) -> !(input instanceof Wire wire) || stays(node, wire))
        .rewired(wire -> wire.withNode(newIds.getOrDefault(wire.node(), wire.node())));
  }

  /** A wire from outside the clip stays only where its source is the one that it meant. */
  private boolean stays(Node reader, Wire wire) {
    Predicate<Node> isMeant =
        source ->
            reader.portal().isPresent()
                ? source.type().equals(Node.PORTAL_IN)
                : destination == Destination.ORIGIN;
    return newIds.containsKey(wire.node()) || target.node(wire.node()).filter(isMeant).isPresent();
  }
}
