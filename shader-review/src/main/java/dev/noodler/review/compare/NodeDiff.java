package dev.noodler.review.compare;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.review.compare.NodeChange.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds how the nodes of two states of a material differ. */
final class NodeDiff {
  /** Less than this many cycles is not worth a line. */
  private static final double NOTICEABLE = 0.5;

  private static final int LONGEST_VALUE = 120;

  private final Reading before;
  private final Reading after;

  /** From the baseline's ids. */
  private final Map<String, String> newIds = new HashMap<>();

  private NodeDiff(Reading before, Reading after) {
    this.before = before;
    this.after = after;
  }

  static List<NodeChange> of(Reading before, Reading after) {
    NodeDiff diff = new NodeDiff(before, after);
    diff.pairNodes();
    return diff.changes();
  }

  /** The keys that only one map has, or that the two give different values, sorted. */
  static List<String> differing(Map<String, ?> before, Map<String, ?> after) {
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .filter(key -> !Objects.equals(before.get(key), after.get(key)))
        .sorted()
        .toList();
  }

  /** A node is renamed if a new one is the same in all else, which may rest on other renames. */
  private void pairNodes() {
    Graph old = before.graph();
    Map<Node, String> fresh = new HashMap<>();
    after
        .graph()
        .nodes()
        .forEach(
            (id, node) -> {
              if (old.nodes().containsKey(id)) {
                newIds.put(id, id);
              } else {
                fresh.putIfAbsent(node, id);
              }
            });
    for (int paired = -1; paired < newIds.size() && !fresh.isEmpty(); ) {
      paired = newIds.size();
      old.nodes()
          .forEach((id, node) -> newIds.computeIfAbsent(id, gone -> fresh.remove(rewired(node))));
    }
  }

  private Node rewired(Node node) {
    return node.rewired(wire -> wire.withNode(newIds.getOrDefault(wire.node(), wire.node())));
  }

  private List<NodeChange> changes() {
    List<NodeChange> changes = new ArrayList<>();
    for (String id : before.graph().nodes().keySet()) {
      String now = newIds.get(id);
      if (now == null) {
        changes.add(new NodeChange(Kind.REMOVED, Optional.of(id), Optional.empty(), ""));
      } else {
        compare(id, now).ifPresent(changes::add);
      }
    }
    Set<String> added = new TreeSet<>(after.graph().nodes().keySet());
    newIds.values().forEach(added::remove);
    added.forEach(
        id -> changes.add(new NodeChange(Kind.ADDED, Optional.empty(), Optional.of(id), "")));
    return changes;
  }

  private Optional<NodeChange> compare(String oldId, String id) {
    Node old = rewired(before.graph().node(oldId).orElseThrow());
    Node node = after.graph().node(id).orElseThrow();
    List<String> edits = edits(old, node);
    List<String> files = old.type().equals(node.type()) ? redefinitions(node.type()) : List.of();
    List<String> words = new ArrayList<>(edits);
    files.forEach(file -> words.add(file + " changed"));
    if (!oldId.equals(id)) {
      words.add("was " + oldId);
    }
    Kind kind;
    if (!edits.isEmpty()) {
      kind = Kind.EDITED;
    } else if (!files.isEmpty()) {
      kind = Kind.REDEFINED;
    } else if (!oldId.equals(id)) {
      kind = Kind.RENAMED;
    } else if (Math.abs(after.cyclesOf(id) - before.cyclesOf(id)) >= NOTICEABLE) {
      kind = Kind.KNOCK_ON;
    } else {
      return Optional.empty();
    }
    return Optional.of(
        new NodeChange(kind, Optional.of(oldId), Optional.of(id), String.join("; ", words)));
  }

  /** An edit to a shared file that leaves this material's code alone does not count. */
  private List<String> redefinitions(String type) {
    return before.code().equals(after.code())
        ? List.of()
        : differing(
            before.definitions().getOrDefault(type, Map.of()),
            after.definitions().getOrDefault(type, Map.of()));
  }

  private List<String> edits(Node old, Node node) {
    List<String> edits = new ArrayList<>();
    if (!old.type().equals(node.type())) {
      edits.add("type: " + old.type() + " → " + node.type());
    }
    describe(old.settings().members(), node.settings().members(), edits);
    describe(old.inputs(), node.inputs(), edits);
    node.parameterName()
        .ifPresent(name -> describe(valuesOf(before, name), valuesOf(after, name), edits));
    return edits;
  }

  private static Map<String, Object> valuesOf(Reading reading, String name) {
    Parameter parameter = reading.graph().parameters().get(name);
    if (parameter instanceof Parameter.Numeric numeric) {
      return Map.of("value", Json.of(numeric.value()), "static", numeric.isStatic());
    }
    return parameter instanceof Parameter.Texture texture
        ? Map.of(
            "image checksum", Long.toHexString(reading.textures().getOrDefault(name, 0L)),
            "sampling", texture.sampling())
        : Map.of();
  }

  static void describe(Map<String, ?> old, Map<String, ?> now, List<String> edits) {
    for (String key : differing(old, now)) {
      Function<Map<String, ?>, String> show =
          values -> brief(Objects.toString(values.get(key), "unset"));
      edits.add(key + ": " + show.apply(old) + " → " + show.apply(now));
    }
  }

  private static String brief(String text) {
    return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "…" : text;
  }
}
