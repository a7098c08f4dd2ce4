package dev.noodler.codegen.syntax;

import dev.noodler.codegen.grammar.CgLexer;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.IntStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Pair;

/** Makes tokens, and tells where they are. */
public final class Tokens {
  /** Bounds the memory that one source can take, before and after its macros are expanded. */
  static final int MOST = 1_000_000;

  /** The lexer keeps up to four bytes for each character, of every copy that is included. */
  private static final int MOST_CHARACTERS = 16_000_000;

  /** Of a name or a number. GLSL ES allows no longer one. */
  private static final int LONGEST_WORD = 1024;

  private Tokens() {}

  /** Every token of a source, comments and line ends too. */
  public static List<Token> of(CgSource source) {
    checkCharacters(source.text().length(), new Place.InText(source.name(), 1, 1));
    CgLexer lexer = lexer(source);
    List<Token> tokens = new ArrayList<>();
    Token openComment = null;
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      tokens.add(token);
      checkCount(tokens.size(), token);
      if (isCode(token) && token.getStopIndex() - token.getStartIndex() >= LONGEST_WORD) {
        throw new CgError(
            token,
            "this word is longer than the limit of " + Limits.show(LONGEST_WORD) + " characters.");
      }
      if (token.getType() == CgLexer.OpenComment) {
        // The lexer looks for the end of each in all the rest of the text.
        if (openComment != null) {
          throw SyntaxMessages.openComment(openComment);
        }
        openComment = token;
      }
      // Otherwise a token makes a new string each time that it is asked, as for each use of a
      // macro.
      ((CommonToken) token).setText(token.getText());
    }
    return tokens;
  }

  /** A lexer that never fails: what is no token comes as a {@code Stray}. */
  public static CgLexer lexer(CgSource source) {
    CgLexer lexer = new CgLexer(CharStreams.fromString(source.text(), source.name()));
    lexer.removeErrorListeners();
    return lexer;
  }

  public static Place.InText place(Token token) {
    String file = token.getInputStream().getSourceName();
    return new Place.InText(
        file.equals(IntStream.UNKNOWN_SOURCE_NAME) ? "" : file,
        token.getLine(),
        token.getCharPositionInLine() + 1);
  }

  /** Whether a token is code, and not a comment or a line end. */
  public static boolean isCode(Token token) {
    return token.getChannel() == Token.DEFAULT_CHANNEL;
  }

  /** The tokens of a text, which all report the place of another. */
  public static List<Token> spelt(String text, Token place) {
    return of(new CgSource("", text)).stream()
        .filter(Tokens::isCode)
        .map(token -> at(place, token.getType(), token.getText()))
        .toList();
  }

  static boolean is(Token token, String text) {
    return token.getText().equals(text);
  }

  /** Whether a token is spelt like a name, as keywords and types are too. */
  static boolean isWord(Token token) {
    return token.getType() == CgLexer.Identifier || Character.isLetter(token.getText().charAt(0));
  }

  /** A new token that reports the place of another. */
  static Token at(Token place, int type, String text) {
    CommonToken token =
        new CommonToken(
            new Pair<>(null, place.getInputStream()),
            type,
            Token.DEFAULT_CHANNEL,
            place.getStartIndex(),
            place.getStopIndex());
    token.setText(text);
    token.setLine(place.getLine());
    token.setCharPositionInLine(place.getCharPositionInLine());
    return token;
  }

  static void checkCharacters(long count, Place at) {
    if (count > MOST_CHARACTERS) {
      throw new CgError(
          at,
          "with its includes, the code passes the limit of "
              + Limits.show(MOST_CHARACTERS)
              + " characters.");
    }
  }

  static void checkCount(long count, Token at) {
    if (count > MOST) {
      throw new CgError(
          at,
          "with its macros and includes, the code passes the limit of "
              + Limits.show(MOST)
              + " tokens.");
    }
  }
}
