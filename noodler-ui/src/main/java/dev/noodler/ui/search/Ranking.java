package dev.noodler.ui.search;

import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.ui.diagram.Labels;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Orders entries by how well they match what was typed. */
final class Ranking {
  /** Ways to match, the best first. */
  private enum Match {
    EXACT,
    EXACT_ALIAS,
    PREFIX,
    INITIALS,
    WORD,
    ALIAS,
    INSIDE,
    ALL_WORDS,
    SCATTERED,
    MISSPELT,
    CATEGORY,
    HELP,
    NONE
  }

  private record Ranked<T extends Entry>(T entry, Match match) {}

  private Ranking() {}

  /** The entries that match, the best first; all of them for an empty query. */
  static <T extends Entry> List<T> rank(List<T> entries, String typed) {
    if (typed.isBlank()) {
      return entries;
    }
    String query = typed.strip().toLowerCase(Locale.ROOT);
    return entries.stream()
        .map(entry -> new Ranked<>(entry, match(entry, query)))
        .filter(ranked -> ranked.match() != Match.NONE)
        .sorted(
            Comparator.<Ranked<T>, Match>comparing(Ranked::match)
                .thenComparingInt(ranked -> ranked.entry().rarity())
                .thenComparingInt(ranked -> ranked.entry().title().length()))
        .map(Ranked::entry)
        .toList();
  }

  /** The other editors' name that an entry was found by, if that fits better than its own. */
  static Optional<String> aliasFor(Entry entry, String typed) {
    String query = typed.strip().toLowerCase(Locale.ROOT);
    Match own = ownMatch(entry, query);
    return entry.aliases().stream()
        .filter(alias -> aliasMatch(alias, query).compareTo(own) < 0)
        .min(Comparator.comparing(alias -> aliasMatch(alias, query)));
  }

  private static Match match(Entry entry, String query) {
    return aliasFor(entry, query)
        .map(alias -> aliasMatch(alias, query))
        .orElseGet(() -> ownMatch(entry, query));
  }

  private static Match aliasMatch(String alias, String query) {
    String words = Labels.title(alias).toLowerCase(Locale.ROOT);
    String name = words.replace(" ", "");
    String letters = query.replace(" ", "");
    if (name.equals(letters)) {
      return Match.EXACT_ALIAS;
    }
    return name.startsWith(letters) || words.contains(" " + query) ? Match.ALIAS : Match.NONE;
  }

  private static Match ownMatch(Entry entry, String query) {
    String title = Labels.title(entry.title()).toLowerCase(Locale.ROOT);
    String name = title.replace(" ", "");
    String letters = query.replace(" ", "");
    if (name.startsWith(letters)) {
      return name.equals(letters) ? Match.EXACT : Match.PREFIX;
    }
    if (title.replaceAll("(\\S)\\S*\\s*", "$1").equals(letters)) {
      return Match.INITIALS;
    }
    if (name.contains(letters)) {
      return title.contains(" " + query) ? Match.WORD : Match.INSIDE;
    }
    if (Arrays.stream(query.split("\\s+", -1))
        .allMatch(word -> (" " + title).contains(" " + word))) {
      return Match.ALL_WORDS;
    }
    if (hasInOrder(name, letters)) {
      return Match.SCATTERED;
    }
    if (Spelling.closest(letters, List.of(name)).isPresent()) {
      return Match.MISSPELT;
    }
    if (entry.category().toLowerCase(Locale.ROOT).startsWith(query)) {
      return Match.CATEGORY;
    }
    return (" " + entry.help()).toLowerCase(Locale.ROOT).contains(" " + query)
        ? Match.HELP
        : Match.NONE;
  }

  private static boolean hasInOrder(String name, String letters) {
    int found = 0;
    for (int i = 0; i < name.length() && found < letters.length(); i++) {
      found += name.charAt(i) == letters.charAt(found) ? 1 : 0;
    }
    return found == letters.length();
  }
}
