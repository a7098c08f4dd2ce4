package dev.noodler.codegen.assist;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.front.StandardHeaders;
import dev.noodler.graph.type.Type;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The words that mean something in every source. */
final class Vocabulary {
  static final List<Suggestion> CODE =
      Stream.of(
              words(
                  Suggestion.Kind.KEYWORD,
                  "break const continue discard do else false for if in inline inout out return static struct true typedef uniform while"),
              words(Suggestion.Kind.TYPE, "void floatN half half2 half3 half4"),
              Type.wireTypes().stream()
                  .map(type -> new Suggestion(type.toString(), Suggestion.Kind.TYPE, "")),
              StandardHeaders.all().entrySet().stream()
                  .map(
                      each ->
                          new Suggestion(
                              each.getKey(),
                              Suggestion.Kind.FUNCTION,
                              String.join("\n", each.getValue()))),
              Arrays.stream(EngineUniform.values())
                  .map(
                      each ->
                          new Suggestion(
                              each.identifier(), Suggestion.Kind.VARIABLE, each.type().toString())))
          .flatMap(each -> each)
          .toList();

  static final List<Suggestion> DIRECTIVES =
      words(
              Suggestion.Kind.KEYWORD,
              "define elif else endif error if ifdef ifndef include pragma undef")
          .toList();

  static final List<Suggestion> TAGS =
      explained(
          """
          @param: pin [notes] Help.
          @return: [notes] Help.
          @category: Where it is in the palette
          @also: Its names in other editors
          @name: The node's name, if not the function's
          @output: That it ends a material
          """);

  static final List<Suggestion> NOTES =
      explained(
          """
          color: Edit it as a colour
          default: default uv reads that node when unwired
          same: same roughness follows that pin when unset
          given: given heightMap is true if that pin is set
          choices: choices add|multiply picks an int by name
          advanced: Fold it away until it is used
          hidden: Never show it
          feeds: The output node's pin that it is wired to
          plain: plain tangent is the space of plain numbers
          object: A space
          world: A space
          view: A space
          tangent: A space
          particle: A space
          point: Moved and turned between spaces
          vector: Only turned between spaces
          normal: Kept upright on its surface between spaces
          """);

  private Vocabulary() {}

  private static Stream<Suggestion> words(Suggestion.Kind kind, String words) {
    return Arrays.stream(words.split(" ", -1)).map(word -> new Suggestion(word, kind, ""));
  }

  private static List<Suggestion> explained(String lines) {
    return lines
        .lines()
        .map(line -> line.split(": ", 2))
        .map(parts -> new Suggestion(parts[0], Suggestion.Kind.KEYWORD, parts[1]))
        .toList();
  }
}
