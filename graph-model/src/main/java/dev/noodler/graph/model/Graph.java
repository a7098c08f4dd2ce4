package dev.noodler.graph.model;

import dev.noodler.graph.json.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A material's graph.
 *
 * @param help a sentence or two on what it is for
 * @param parameters in the order that the artist sees them
 * @param nodes by id, sorted
 * @param frames the comments, by id, sorted
 * @param layout by node id, sorted; a node may have no entry
 * @param instance set where the file takes its nodes from a parent, and has none of its own
 * @param other top-level keys that this version does not read
 */
public record Graph(
    String name,
    String help,
    Map<String, Parameter> parameters,
    Map<String, Node> nodes,
    Map<String, Frame> frames,
    RenderState state,
    Map<String, Position> layout,
    @Nullable Instance instance,
    Json.Obj other) {
  /** The key of {@link #tags}. */
  public static final String TAGS = "tags";

  public static final Graph EMPTY =
      new Graph(
          "", "", Map.of(), Map.of(), Map.of(), RenderState.DEFAULT, Map.of(), null, Json.object());

  public Graph {
    parameters = FrozenMap.inOrder(parameters);
    nodes = FrozenMap.sorted(nodes);
    frames = FrozenMap.sorted(frames);
    layout = FrozenMap.sorted(layout);
  }

  /** Unlike two maps, two graphs differ if their parameters come in another order. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Graph that
        && name.equals(that.name)
        && help.equals(that.help)
        && hasParametersOf(that)
        && nodes.equals(that.nodes)
        && frames.equals(that.frames)
        && state.equals(that.state)
        && layout.equals(that.layout)
        && Objects.equals(instance, that.instance)
        && other.equals(that.other);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, help, parameters, nodes, frames, state, layout, instance, other);
  }

  /** Whether both have the same parameters, in the same order. */
  public boolean hasParametersOf(Graph that) {
    return List.copyOf(parameters.entrySet()).equals(List.copyOf(that.parameters.entrySet()));
  }

  public Optional<Node> node(String id) {
    return Optional.ofNullable(nodes.get(id));
  }

  /** The ids of the nodes that pass a test, sorted. */
  public List<String> idsOf(Predicate<Node> test) {
    return nodes.entrySet().stream()
        .filter(entry -> test.test(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** A node's place among the sorted ids, or -1. It holds for this graph only. */
  public int indexOf(String id) {
    return FrozenMap.sorted(nodes).indexOf(id);
  }

  public String idAt(int index) {
    return FrozenMap.sorted(nodes).keyAt(index);
  }

  public Node nodeAt(int index) {
    return FrozenMap.sorted(nodes).valueAt(index);
  }

  /**
   * The nodes that each frame surrounds, by its id. A node that is named twice goes to the first
   * frame, and a frame with no node of this graph is left out.
   */
  public Map<String, List<String>> framedNodes() {
    Map<String, List<String>> framed = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    frames.forEach(
        (id, frame) -> {
          for (String node : frame.nodes()) {
            if (nodes.containsKey(node) && taken.add(node)) {
              framed.computeIfAbsent(id, key -> new ArrayList<>()).add(node);
            }
          }
        });
    return framed;
  }

  /** The labels by which budgets know it. They stay in {@link #other}, as the file has them. */
  public List<String> tags() {
    return other.get(TAGS).orElse(null) instanceof Json.Arr array
        ? array.items().stream()
            .filter(Json.Text.class::isInstance)
            .map(tag -> ((Json.Text) tag).value())
            .distinct()
            .toList()
        : List.of();
  }

  public Graph withTags(List<String> tags) {
    return withOther(
        tags.isEmpty()
            ? other.without(TAGS)
            : other.with(TAGS, Json.array(tags.stream().map(Json::of))));
  }

  public Graph withName(String newName) {
    return new Graph(newName, help, parameters, nodes, frames, state, layout, instance, other);
  }

  public Graph withHelp(String newHelp) {
    return new Graph(name, newHelp, parameters, nodes, frames, state, layout, instance, other);
  }

  public Graph withParameters(Map<String, Parameter> newParameters) {
    return new Graph(name, help, newParameters, nodes, frames, state, layout, instance, other);
  }

  /** Adds a parameter at the end, or replaces one where it stands. */
  public Graph withParameter(String parameterName, Parameter parameter) {
    return withParameters(FrozenMap.plus(parameters, parameterName, parameter));
  }

  public Graph withNodes(Map<String, Node> newNodes) {
    return new Graph(name, help, parameters, newNodes, frames, state, layout, instance, other);
  }

  /** Adds or replaces one node. This copies the node table; add many through {@link #withNodes}. */
  public Graph withNode(String id, Node node) {
    return withNodes(FrozenMap.plus(nodes, id, node));
  }

  public Graph withFrames(Map<String, Frame> newFrames) {
    return new Graph(name, help, parameters, nodes, newFrames, state, layout, instance, other);
  }

  public Graph withFrame(String id, Frame frame) {
    return withFrames(FrozenMap.plus(frames, id, frame));
  }

  public Graph withState(RenderState newState) {
    return new Graph(name, help, parameters, nodes, frames, newState, layout, instance, other);
  }

  public Graph withLayout(Map<String, Position> newLayout) {
    return new Graph(name, help, parameters, nodes, frames, state, newLayout, instance, other);
  }

  public Graph withInstance(Instance newInstance) {
    return new Graph(name, help, parameters, nodes, frames, state, layout, newInstance, other);
  }

  public Graph withOther(Json.Obj newOther) {
    return new Graph(name, help, parameters, nodes, frames, state, layout, instance, newOther);
  }
}
