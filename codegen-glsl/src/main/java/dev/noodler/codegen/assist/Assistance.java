package dev.noodler.codegen.assist;

import dev.noodler.codegen.grammar.CgLexer;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.codegen.syntax.Tokens;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;

/**
 * The help at one place in a source.
 *
 * @param start where the word begins that a suggestion would replace, in UTF-16 units
 * @param suggestions those that fit what is typed, the best first
 * @param call the headers of the function in whose brackets the place is, one a line, or empty
 */
public record Assistance(int start, List<Suggestion> suggestions, String call) {
  /**
   * Looks at the text up to a caret.
   *
   * @param prelude Cg that the source may use without including it
   */
  public static Assistance at(
      CgSource source, int caret, CgSource.Includes includes, String prelude) {
    String text = source.text();
    int start = caret;
    while (start > 0 && isWordPart(text.charAt(start - 1))) {
      start--;
    }
    String typed = text.substring(start, caret);
    String before = text.substring(0, start);
    Optional<String> comment = openComment(before);
    if (comment.isPresent()) {
      List<Suggestion> words = inComment(comment.get(), typed, text.substring(caret));
      return new Assistance(start, matching(words, typed), "");
    }
    List<Token> tokens = Names.code(before);
    Names names = new Names(includes);
    names.read("", Names.code(prelude));
    names.read(source.name(), tokens);
    List<Suggestion> known =
        Stream.concat(names.visible().stream(), Vocabulary.CODE.stream()).toList();
    return new Assistance(
        start, matching(inCode(tokens, names, known), typed), call(names.leads(), known));
  }

  public static boolean isWordPart(char letter) {
    return Character.isLetterOrDigit(letter) || letter == '_' || letter == '@';
  }

  /** The text of the comment or file name that is still open at the end of some text. */
  private static Optional<String> openComment(String text) {
    // The blank ends up inside whatever is open, and is otherwise skipped.
    String probe = text + " ";
    int last = probe.codePointCount(0, probe.length()) - 1;
    String line = text.substring(text.lastIndexOf('\n') + 1);
    for (Token token : Tokens.lexer(new CgSource("", probe)).getAllTokens()) {
      if (token.getType() == CgLexer.OpenComment || token.getStopIndex() == last) {
        return Optional.of(text.substring(text.offsetByCodePoints(0, token.getStartIndex())));
      }
    }
    return Optional.of(line).filter(found -> found.strip().startsWith("#include"));
  }

  private static List<Suggestion> inComment(String comment, String typed, String rest) {
    String line = comment.substring(comment.lastIndexOf('\n') + 1);
    if (!comment.startsWith("///") && !comment.startsWith("/**")) {
      return List.of();
    }
    if (typed.startsWith("@")) {
      return Vocabulary.TAGS;
    }
    if (line.strip().endsWith("@param")) {
      return Names.parameters(comment + rest);
    }
    return line.lastIndexOf('[') > line.lastIndexOf(']') ? Vocabulary.NOTES : List.of();
  }

  private static List<Suggestion> inCode(List<Token> tokens, Names names, List<Suggestion> known) {
    if (tokens.isEmpty()) {
      return known;
    }
    Token last = tokens.get(tokens.size() - 1);
    if (last.getType() == CgLexer.Hash) {
      return Vocabulary.DIRECTIVES;
    }
    if (last.getText().equals(".")) {
      return names.fieldsOf(tokens.get(Math.max(0, tokens.size() - 2)).getText());
    }
    // After a type comes a name that is new.
    return names.isType(last) ? List.of() : known;
  }

  private static String call(List<String> leads, List<Suggestion> known) {
    return leads.stream()
        .flatMap(lead -> known.stream().filter(name -> name.word().equals(lead)))
        .filter(name -> name.kind() == Suggestion.Kind.FUNCTION)
        .map(Suggestion::detail)
        .findFirst()
        .orElse("");
  }

  /** The word itself, then those that start so, then those that have it inside. */
  private static List<Suggestion> matching(List<Suggestion> all, String typed) {
    if (!typed.isEmpty() && Character.isDigit(typed.charAt(0))) {
      return List.of();
    }
    String lower = typed.toLowerCase(Locale.ROOT);
    Set<String> seen = new HashSet<>();
    return all.stream()
        .filter(each -> each.word().toLowerCase(Locale.ROOT).contains(lower))
        .filter(each -> seen.add(each.word()))
        .sorted(
            Comparator.comparing((Suggestion each) -> !each.word().equals(typed))
                .thenComparing(each -> !each.word().toLowerCase(Locale.ROOT).startsWith(lower)))
        .toList();
  }
}
