package dev.noodler.codegen.node;

import dev.noodler.codegen.syntax.Tokens;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;

/** What the comment above a function says about it as a node. */
final class DocComment {
  /** The key of the {@code @return} entry among the pins. */
  static final String RETURN = "return";

  private static final List<String> TAGS =
      List.of("@category", "@param", "@return", "@name", "@also", "@output");

  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern MARGIN = Pattern.compile("^\\s*[/*]*");

  /** The text after a pin's name, and the line that it is on. */
  record Entry(String text, Place place) {}

  private final Map<String, Entry> pins = new LinkedHashMap<>();
  private final Map<String, String> tags = new HashMap<>();

  DocComment(List<Token> comments, List<Diagnostic> problems) {
    List<Entry> paragraphs = new ArrayList<>(List.of(new Entry("", Place.WHOLE)));
    for (Token comment : comments) {
      for (String line : lines(comment.getText())) {
        Entry open =
            line.startsWith("@")
                ? new Entry("", Tokens.place(comment))
                : paragraphs.remove(paragraphs.size() - 1);
        paragraphs.add(new Entry((open.text() + " " + line).strip(), open.place()));
      }
    }
    tags.put("", paragraphs.get(0).text());
    paragraphs.stream().skip(1).forEach(paragraph -> tag(paragraph, problems));
  }

  String help() {
    return tag("").orElseThrow();
  }

  Optional<String> tag(String name) {
    return Optional.ofNullable(tags.get(name));
  }

  /** The node's names in other editors. */
  List<String> aliases() {
    return Arrays.stream(tag("@also").orElse("").split(",", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  Map<String, Entry> pins() {
    return pins;
  }

  private void tag(Entry paragraph, List<Diagnostic> problems) {
    String[] words = SPACE.split(paragraph.text() + " ", 2);
    switch (words[0]) {
      case "@param" -> {
        String[] named = SPACE.split(words[1] + " ", 2);
        pins.put(named[0], new Entry(named[1].strip(), paragraph.place()));
      }
      case "@return" -> pins.put(RETURN, new Entry(words[1].strip(), paragraph.place()));
      case "@category", "@name", "@also", "@output" -> tags.put(words[0], words[1].strip());
      default ->
          Spelling.closest(words[0], TAGS)
              .ifPresent(
                  meant ->
                      problems.add(
                          Diagnostic.warning(
                              paragraph.place(),
                              "the tag "
                                  + words[0]
                                  + " is not known. Did you mean "
                                  + meant
                                  + "?")));
    }
  }

  private static List<String> lines(String comment) {
    String inner = comment.startsWith("///") ? comment : comment.substring(0, comment.length() - 2);
    return inner.lines().map(line -> MARGIN.matcher(line).replaceFirst("").strip()).toList();
  }
}
