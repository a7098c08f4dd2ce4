package dev.noodler.exchange.materialx.rule;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The words of a rules file. These files are ours, so a fault in one is a fault of the program. */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "#.*|'[^']*'|`[^`]*`|\\d+(?:\\.\\d+)?(?:e-?\\d+)?|\\w+|[=!<>]=|&&|\\|\\||\\S");

  private final String file;
  private final String text;
  private final List<MatchResult> all;
  private int next;

  Tokens(String file, String text) {
    this.file = file;
    this.text = text;
    this.all = TOKEN.matcher(text).results().filter(each -> !each.group().startsWith("#")).toList();
  }

  /** The token so many ahead, or nothing past the end. */
  String peek(int ahead) {
    return next + ahead < all.size() ? all.get(next + ahead).group() : "";
  }

  String take() {
    if (next == all.size()) {
      throw fault("more");
    }
    return all.get(next++).group();
  }

  boolean accept(String token) {
    boolean there = peek(0).equals(token);
    next += there ? 1 : 0;
    return there;
  }

  void expect(String token) {
    if (!accept(token)) {
      throw fault(token);
    }
  }

  String word() {
    if (peek(0).isEmpty() || !Character.isJavaIdentifierStart(peek(0).charAt(0))) {
      throw fault("a name");
    }
    return take();
  }

  /** What stands between the quotes of the next token, on one line. */
  String quoted() {
    String token = take();
    return token.substring(1, token.length() - 1).replaceAll("\\s+", " ");
  }

  /** Reads items with commas between them, up to a closing token. */
  void list(String close, Runnable item) {
    while (!accept(close)) {
      item.run();
      if (!peek(0).equals(close)) {
        expect(",");
      }
    }
  }

  IllegalStateException fault(String expected) {
    int offset = next < all.size() ? all.get(next).start() + 1 : text.length();
    return new IllegalStateException(
        "%s:%d: expected %s".formatted(file, text.substring(0, offset).lines().count(), expected));
  }
}
