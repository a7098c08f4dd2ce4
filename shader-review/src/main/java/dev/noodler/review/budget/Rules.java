package dev.noodler.review.budget;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The limits for one chip.
 *
 * @param folders by their path from the library's root
 */
record Rules(List<Limit> fallback, Map<Path, List<Limit>> folders, Map<String, List<Limit>> tags) {
  static final Rules NONE = new Rules(List.of(), Map.of(), Map.of());

  /** The limits that win for a file, given by its path from the library's root. */
  List<Limit> of(Path file, Collection<String> itsTags) {
    Map<Limit, Limit> won = bySubject();
    fallback.forEach(limit -> won.put(limit, limit));
    folders.entrySet().stream()
        .filter(entry -> file.startsWith(entry.getKey()))
        .sorted(Comparator.comparingInt(entry -> entry.getKey().getNameCount()))
        .flatMap(entry -> entry.getValue().stream())
        .forEach(limit -> won.put(limit, limit));
    Map<Limit, Limit> strictest = bySubject();
    for (String tag : new TreeSet<>(itsTags)) {
      for (Limit limit : tags.getOrDefault(tag, List.of())) {
        strictest.merge(
            limit, limit, (first, other) -> other.allows(first.value()) ? first : other);
      }
    }
    won.putAll(strictest);
    return List.copyOf(won.values());
  }

  private static Map<Limit, Limit> bySubject() {
    return new TreeMap<>(Comparator.comparing(Limit::stage).thenComparing(Limit::metric));
  }
}
