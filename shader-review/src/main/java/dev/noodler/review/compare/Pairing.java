package dev.noodler.review.compare;

import static java.util.stream.Collectors.toMap;

import dev.noodler.graph.model.Graph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds each material's earlier self: the one of its name, or else the most alike that is gone. */
final class Pairing {
  /** The share of their nodes and parameters that two must have in common. */
  private static final double ALIKE = 0.6;

  private record Match(String before, String after, double likeness, boolean sameFileName) {}

  private Pairing() {}

  /** By the name of a material now, its reading in the baseline. */
  static Map<String, Reading> of(List<Reading> before, List<Reading> after) {
    Map<String, Reading> gone =
        before.stream().collect(toMap(Reading::name, it -> it, (a, b) -> a));
    Map<String, Reading> pairs = new HashMap<>();
    List<Reading> fresh = new ArrayList<>();
    for (Reading reading : after) {
      if (pairs.computeIfAbsent(reading.name(), gone::remove) == null) {
        fresh.add(reading);
      }
    }
    for (Match match : matches(List.copyOf(gone.values()), fresh)) {
      pairs.computeIfAbsent(match.after(), name -> gone.remove(match.before()));
    }
    return pairs;
  }

  /** The best come first. */
  private static List<Match> matches(List<Reading> gone, List<Reading> fresh) {
    Map<Object, Integer> numbers = new HashMap<>();
    List<Set<Integer>> oldParts = gone.stream().map(it -> parts(it.graph(), numbers)).toList();
    List<Match> matches = new ArrayList<>();
    for (Reading reading : fresh) {
      Set<Integer> parts = parts(reading.graph(), numbers);
      for (int i = 0; i < gone.size(); i++) {
        Reading old = gone.get(i);
        long shared = oldParts.get(i).stream().filter(parts::contains).count();
        double likeness = (double) shared / Math.max(parts.size(), oldParts.get(i).size());
        if (likeness >= ALIKE && isSameKind(old, reading)) {
          boolean sameFileName = old.file().endsWith(reading.file().getFileName());
          matches.add(new Match(old.name(), reading.name(), likeness, sameFileName));
        }
      }
    }
    matches.sort(
        Comparator.comparing(Match::sameFileName)
            .thenComparingDouble(Match::likeness)
            .reversed()
            .thenComparing(Match::after)
            .thenComparing(Match::before));
    return matches;
  }

  /** An instance and an emitter have their material's graph, and yet are not that material. */
  private static boolean isSameKind(Reading a, Reading b) {
    return a.parent().isPresent() == b.parent().isPresent()
        && a.subject().emitter().isPresent() == b.subject().emitter().isPresent();
  }

  /** Numbered, since a folder that moves sets each of its files against each other one. */
  private static Set<Integer> parts(Graph graph, Map<Object, Integer> numbers) {
    List<Object> all = new ArrayList<>();
    graph.nodes().forEach((id, node) -> all.add(List.of(id, node)));
    graph.parameters().forEach((name, parameter) -> all.add(List.of(name, parameter)));
    Set<Integer> parts = new HashSet<>();
    all.forEach(part -> parts.add(numbers.computeIfAbsent(part, key -> numbers.size())));
    return parts;
  }
}
