package dev.noodler.ui.layout;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.model.Position;
import dev.noodler.ui.diagram.Face;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Fits the nodes that have no place in among those that have. Each keeps the bearing that a tidy
 * layout gives it from the nearest placed node along the wires, and goes down until it finds room.
 */
final class Newcomers {
  private static final int STRIP = Face.WIDTH + Spacing.ACROSS;

  private final Map<String, Face> faces;

  /** The top and bottom of each node placed so far, in upright strips. */
  private final Map<Integer, NavigableMap<Integer, Integer>> taken = new HashMap<>();

  private Newcomers(Map<String, Face> faces) {
    this.faces = faces;
  }

  /** Places for the nodes that are not {@code fixed}. */
  static Map<String, Position> place(
      Map<String, Position> fixed,
      Map<String, Position> tidy,
      Map<String, Face> faces,
      List<Cable> cables) {
    Newcomers room = new Newcomers(faces);
    Map<String, Position> shifts = new LinkedHashMap<>();
    fixed.forEach(
        (id, at) -> {
          Position ideal = tidy.get(id);
          if (ideal != null) {
            room.take(id, at);
            shifts.put(id, new Position(at.x() - ideal.x(), at.y() - ideal.y()));
          }
        });
    if (shifts.isEmpty()) {
      return tidy;
    }
    Position anyShift = shifts.values().iterator().next();
    spread(shifts, cables);
    Map<String, Position> places = new HashMap<>();
    faces.keySet().stream()
        .filter(id -> !fixed.containsKey(id))
        .sorted(Comparator.comparingInt(id -> requireNonNull(tidy.get(id)).y()))
        .forEach(
            id -> {
              Position ideal = requireNonNull(tidy.get(id));
              Position shift = shifts.getOrDefault(id, anyShift);
              Position free = room.firstFree(id, ideal.x() + shift.x(), ideal.y() + shift.y());
              room.take(id, free);
              places.put(id, free);
            });
    return places;
  }

  private static void spread(Map<String, Position> shifts, List<Cable> cables) {
    Map<String, List<String>> neighbours = new HashMap<>();
    for (Cable cable : cables) {
      neighbours.computeIfAbsent(cable.from(), id -> new ArrayList<>()).add(cable.to());
      neighbours.computeIfAbsent(cable.to(), id -> new ArrayList<>()).add(cable.from());
    }
    Deque<String> reached = new ArrayDeque<>(shifts.keySet());
    while (!reached.isEmpty()) {
      String id = reached.removeFirst();
      for (String next : neighbours.getOrDefault(id, List.of())) {
        if (shifts.putIfAbsent(next, requireNonNull(shifts.get(id))) == null) {
          reached.add(next);
        }
      }
    }
  }

  private Position firstFree(String id, int x, int y) {
    int top = y;
    int tried;
    do {
      tried = top;
      for (NavigableMap<Integer, Integer> strip : strips(x)) {
        Map.Entry<Integer, Integer> above = strip.lowerEntry(top + room(id));
        top = above == null ? top : Math.max(top, above.getValue());
      }
    } while (top != tried);
    return new Position(x, top);
  }

  private void take(String id, Position at) {
    strips(at.x()).forEach(strip -> strip.merge(at.y(), at.y() + room(id), Math::max));
  }

  private int room(String id) {
    return requireNonNull(faces.get(id)).height() + Spacing.LEAST_DOWN;
  }

  private List<NavigableMap<Integer, Integer>> strips(int x) {
    return IntStream.rangeClosed(Math.floorDiv(x, STRIP), Math.floorDiv(x + Face.WIDTH, STRIP))
        .mapToObj(strip -> taken.computeIfAbsent(strip, each -> new TreeMap<>()))
        .toList();
  }
}
