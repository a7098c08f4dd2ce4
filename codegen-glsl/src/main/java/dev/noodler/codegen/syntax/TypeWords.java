package dev.noodler.codegen.syntax;

import dev.noodler.codegen.grammar.CgLexer;
import dev.noodler.codegen.grammar.CgParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Finds the words of types that only their place tells from the names of variables. */
final class TypeWords {
  private static final Set<String> SMALL_INTEGERS = Set.of("char", "short", "long");

  /** These say how a value is stored or linked, and change no result. */
  private static final Set<String> STORAGE =
      Set.of(
          "extern", "packed", "row_major", "column_major", "volatile", "signed", "nointerpolation");

  private TypeWords() {}

  /** Gives structs and typedefs a token type of their own, from where they are made. */
  static List<Token> mark(List<Token> tokens, Set<String> known) {
    Set<String> types = new HashSet<>(known);
    List<Token> marked = new ArrayList<>();
    int depth = 0;
    int typedefDepth = -1;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      String word = token.getText();
      String previous = i == 0 ? "" : tokens.get(i - 1).getText();
      Token next = tokens.get(Math.min(i + 1, tokens.size() - 1));
      depth += word.equals("{") ? 1 : word.equals("}") ? -1 : 0;
      typedefDepth =
          word.equals("typedef")
              ? depth
              : word.equals(";") && depth <= typedefDepth ? -1 : typedefDepth;
      if (token.getType() != CgLexer.Identifier || previous.equals(".") || i + 1 == tokens.size()) {
        marked.add(token);
        continue;
      }
      if (previous.equals("struct") || (depth == typedefDepth && Tokens.is(next, ";"))) {
        types.add(word);
      }
      String size =
          word.substring(
              word.length() - ("1234".indexOf(word.charAt(word.length() - 1)) < 0 ? 0 : 1));
      boolean declares = Tokens.isWord(next);
      if (types.contains(word)) {
        marked.add(Tokens.at(token, CgParser.UserType, word));
      } else if (SMALL_INTEGERS.contains(word.substring(0, word.length() - size.length()))
          && (declares || isCast(tokens, i) || (!size.isEmpty() && Tokens.is(next, "(")))) {
        marked.add(Tokens.at(token, CgLexer.NumericType, "int" + size));
      } else if (!(declares && STORAGE.contains(word))) {
        marked.add(token);
      }
    }
    return marked;
  }

  /** Whether a word stands in brackets of its own, as neither an argument nor a condition. */
  private static boolean isCast(List<Token> tokens, int at) {
    return at >= 2
        && at + 2 < tokens.size()
        && Tokens.is(tokens.get(at - 1), "(")
        && Tokens.is(tokens.get(at + 1), ")")
        && (Tokens.is(tokens.get(at - 2), "return") || !Tokens.isWord(tokens.get(at - 2)))
        && (Tokens.is(tokens.get(at + 2), "(")
            || Character.isLetterOrDigit(tokens.get(at + 2).getText().charAt(0)));
  }
}
