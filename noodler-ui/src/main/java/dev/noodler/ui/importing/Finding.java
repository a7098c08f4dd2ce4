package dev.noodler.ui.importing;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Phrases;
import dev.noodler.graph.diagnostic.Place;
import java.io.File;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One kind of thing that an import lost or could not do. A document repeats itself for each of its
 * materials, and an artist should read each thing once.
 *
 * @param subjects the elements that it is said of, or the files where there is none
 */
record Finding(boolean isError, String message, List<String> subjects) {
  private static final int MOST_NAMED = 4;

  /** A message starts with the name of its element. */
  private static final Pattern SUBJECT = Pattern.compile("(?s)(\\S+): (.*)");

  private static final Pattern MISSING = Pattern.compile("the image \"(.*)\" is missing.*");

  /** Errors first, and otherwise in the order that they were found. */
  static List<Finding> of(List<Diagnostic> diagnostics) {
    Map<Finding, Set<String>> kinds = new LinkedHashMap<>();
    diagnostics.stream()
        .sorted(Comparator.comparing(Diagnostic::severity))
        .map(Finding::of)
        .forEach(
            each ->
                kinds
                    .computeIfAbsent(each.about(List.of()), kind -> new LinkedHashSet<>())
                    .addAll(each.subjects()));
    return kinds.entrySet().stream()
        .map(kind -> kind.getKey().about(List.copyOf(kind.getValue())))
        .toList();
  }

  private static Finding of(Diagnostic problem) {
    Matcher named = SUBJECT.matcher(problem.message());
    if (!named.matches() || !(problem.place() instanceof Place.InText)) {
      return new Finding(problem.isError(), problem.message(), List.of(shortly(problem.place())));
    }
    Matcher missing = MISSING.matcher(named.group(2));
    if (missing.matches()) {
      return new Finding(
          false, "missing image, so the node gives its default.", List.of(missing.group(1)));
    }
    String where = problem.isError() ? " (" + shortly(problem.place()) + ")" : "";
    return new Finding(problem.isError(), named.group(2), List.of(named.group(1) + where));
  }

  private static String shortly(Place place) {
    String file = place.file();
    return place.in(file.substring(file.lastIndexOf(File.separatorChar) + 1)).toString();
  }

  private Finding about(List<String> others) {
    return new Finding(isError, message, others);
  }

  String where() {
    return some(subjects);
  }

  /** The first few names, and a count of the rest. */
  static String some(List<?> names) {
    return Phrases.firstFew(names, MOST_NAMED);
  }
}
