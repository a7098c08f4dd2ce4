package dev.noodler.ui.search;

import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.ui.diagram.Labels;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Orders offers by how well they match what was typed. */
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
    SCATTERED,
    MISSPELT,
    CATEGORY,
    HELP,
    NONE
  }

  private record Ranked(Offer offer, Match match) {}

  private Ranking() {}

  /** The offers that match, the best first; all of them for an empty query. */
  static List<Offer> rank(List<Offer> offers, String typed) {
    if (typed.isBlank()) {
      return offers;
    }
    String query = typed.strip().toLowerCase(Locale.ROOT);
    return offers.stream()
        .map(offer -> new Ranked(offer, match(offer, query)))
        .filter(ranked -> ranked.match() != Match.NONE)
        .sorted(
            Comparator.comparing(Ranked::match)
                .thenComparingInt(ranked -> ranked.offer().title().length()))
        .map(Ranked::offer)
        .toList();
  }

  /** The other editors' name that an offer was found by, if that fits better than its own. */
  static Optional<String> aliasFor(Offer offer, String typed) {
    String query = typed.strip().toLowerCase(Locale.ROOT);
    Match own = ownMatch(offer, query);
    return offer.aliases().stream()
        .filter(alias -> aliasMatch(alias, query).compareTo(own) < 0)
        .min(Comparator.comparing(alias -> aliasMatch(alias, query)));
  }

  private static Match match(Offer offer, String query) {
    return aliasFor(offer, query)
        .map(alias -> aliasMatch(alias, query))
        .orElseGet(() -> ownMatch(offer, query));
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

  private static Match ownMatch(Offer offer, String query) {
    String title = Labels.title(offer.title()).toLowerCase(Locale.ROOT);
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
    if (hasInOrder(name, letters)) {
      return Match.SCATTERED;
    }
    if (Spelling.closest(letters, List.of(name)).isPresent()) {
      return Match.MISSPELT;
    }
    if (offer.category().toLowerCase(Locale.ROOT).startsWith(query)) {
      return Match.CATEGORY;
    }
    return (" " + offer.help()).toLowerCase(Locale.ROOT).contains(" " + query)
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
