package dev.noodler.ui.cg;

import dev.noodler.codegen.assist.Assistance;
import dev.noodler.codegen.front.CgHighlighter;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.Keywords;
import dev.noodler.nodes.library.CgSources;
import dev.noodler.nodes.library.LibraryLighting;
import dev.noodler.presets.library.MaterialLibrary;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/**
 * Cg as it stands in the editor, with lines ending in a line feed.
 *
 * @param prelude declares the names that it is given, for completion
 */
record Draft(Path file, String text, String prelude) {
  Draft(Path file, String text) {
    this(file, text, "");
  }

  /** A run of the text, in UTF-16 units, and the style class that it gets. */
  record Mark(int start, int end, String style) {}

  /** What would be wrong if it were saved. This reads the files that it includes. */
  List<Diagnostic> problems() {
    try {
      return isLighting() ? CgSources.checkLighting(source()) : CgSources.checkNodes(source());
    } catch (RuntimeException fault) {
      // The artist must still be able to type, and to save.
      return List.of(
          Diagnostic.error(
              file, "the check failed, which is a fault of Noodler and not of the code: " + fault));
    }
  }

  Assistance assistance(int caret) {
    return Assistance.at(
        source(), caret, CgSources.ON_DISK, isLighting() ? CgSources.lightingPrelude() : prelude);
  }

  List<Mark> syntax() {
    return CgHighlighter.spans(text).stream()
        .map(span -> new Mark(span.start(), span.end(), Keywords.of(span.kind())))
        .toList();
  }

  /** The word or sign that a problem points at, if it is in this file. */
  Optional<Mark> underline(Diagnostic problem) {
    if (!(problem.place() instanceof Place.InText place) || !holds(place) || text.isBlank()) {
      return Optional.empty();
    }
    int start = Math.min(offset(place.line(), place.column()), text.length() - 1);
    // What is missing at the end of a line is shown on the last thing that is there.
    while (start > 0 && Character.isWhitespace(text.charAt(start))) {
      start--;
    }
    int end = text.offsetByCodePoints(start, 1);
    boolean word = Assistance.isWordPart(text.charAt(start));
    while (word && start > 0 && Assistance.isWordPart(text.charAt(start - 1))) {
      start--;
    }
    while (word && end < text.length() && Assistance.isWordPart(text.charAt(end))) {
      end++;
    }
    return Optional.of(new Mark(start, end, Keywords.of(problem.severity())));
  }

  boolean holds(Place place) {
    return place.file().equals(source().name());
  }

  /** Where a line and a column are. Both start at 1, and the column counts code points. */
  int offset(int line, int column) {
    int start = 0;
    for (int i = 1; i < line && text.indexOf('\n', start) >= 0; i++) {
      start = text.indexOf('\n', start) + 1;
    }
    int end = (text + "\n").indexOf('\n', start);
    return text.offsetByCodePoints(start, Math.min(column - 1, text.codePointCount(start, end)));
  }

  /** Where some words occur, in either case. */
  List<Mark> occurrences(String words) {
    return words.isEmpty()
        ? List.of()
        : Pattern.compile(words, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
            .matcher(text)
            .results()
            .map(match -> new Mark(match.start(), match.end(), "found"))
            .toList();
  }

  /** The styles of the whole text, from marks that may overlap. */
  StyleSpans<Collection<String>> styles(List<Mark> marks) {
    TreeMap<Integer, List<String>> runs = new TreeMap<>(Map.of(0, List.of()));
    for (Mark mark : marks) {
      runs.put(mark.end(), runs.floorEntry(mark.end()).getValue());
      runs.put(mark.start(), runs.floorEntry(mark.start()).getValue());
      runs.subMap(mark.start(), mark.end())
          .replaceAll((at, old) -> Stream.concat(old.stream(), Stream.of(mark.style())).toList());
    }
    StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
    runs.forEach(
        (start, styles) ->
            spans.add(
                styles, Objects.requireNonNullElse(runs.higherKey(start), text.length()) - start));
    return spans.create();
  }

  private CgSource source() {
    return new CgSource(file.normalize().toString(), text);
  }

  private boolean isLighting() {
    return Folders.isNamed(file, LibraryLighting.FILE)
        && MaterialLibrary.rootOf(file).equals(file.normalize().getParent());
  }
}
