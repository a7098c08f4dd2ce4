package dev.noodler.exchange.materialx.library;

import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Wire;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Frames the parts of a large graph that each work out one pin of its output. */
final class Sections {
  private static final int LEAST_NODES = 3;
  private static final String SEVERAL = "";

  private Sections() {}

  /** A graph that has its author's frames stays as it is, and so does one of a single part. */
  static Graph framed(Graph graph) {
    Map<String, List<String>> parts = new TreeMap<>();
    pinsServed(graph)
        .forEach((id, pin) -> parts.computeIfAbsent(pin, key -> new ArrayList<>()).add(id));
    parts.remove(SEVERAL);
    parts.values().removeIf(ids -> ids.size() < LEAST_NODES);
    if (!graph.frames().isEmpty() || parts.size() < 2) {
      return graph;
    }
    Map<String, Frame> frames = new HashMap<>();
    parts.forEach((pin, ids) -> frames.put(pin, Frame.of(title(pin), ids)));
    return graph.withFrames(frames);
  }

  /** The pin that each node leads to. A node is passed at most twice. */
  private static Map<String, String> pinsServed(Graph graph) {
    Set<String> read = new HashSet<>();
    graph.nodes().values().forEach(node -> node.wires().forEach(wire -> read.add(wire.node())));
    Map<String, String> served = new HashMap<>();
    graph.nodes().entrySet().stream()
        .filter(end -> !read.contains(end.getKey()))
        .flatMap(end -> end.getValue().inputs().entrySet().stream())
        .forEach(
            pin -> {
              if (pin.getValue() instanceof Wire wire) {
                mark(graph, wire, pin.getKey(), served);
              }
            });
    return served;
  }

  private static void mark(Graph graph, Wire from, String pin, Map<String, String> served) {
    Deque<Wire> pending = new ArrayDeque<>(List.of(from));
    while (!pending.isEmpty()) {
      String id = pending.pop().node();
      String before = served.get(id);
      String now = before == null || before.equals(pin) ? pin : SEVERAL;
      if (!now.equals(served.put(id, now))) {
        graph.node(id).orElseThrow().wires().forEach(pending::push);
      }
    }
  }

  /** "Base Color" for {@code baseColor}. */
  private static String title(String pin) {
    return Character.toUpperCase(pin.charAt(0)) + pin.substring(1).replaceAll("(\\p{Lu})", " $1");
  }
}
