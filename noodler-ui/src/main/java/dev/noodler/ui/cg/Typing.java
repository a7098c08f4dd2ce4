package dev.noodler.ui.cg;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** What the keys that lay out code do to a text. Selections run from {@code from} to {@code to}. */
final class Typing {
  private static final String STEP = "  ";

  /** Puts {@code text} in place of a range, and then selects another. */
  record Change(int start, int end, String text, int from, int to) {
    static Change of(int start, int end, String text) {
      return new Change(start, end, text, start + text.length(), start + text.length());
    }
  }

  /** One of the keys. */
  interface Stroke {
    Change on(String text, int from, int to);
  }

  private Typing() {}

  /** A new line as deep as this one, or deeper after an opening bracket. */
  static Change newLine(String text, int from, int to) {
    String line = text.substring(lineStart(text, from), from);
    String fresh = "\n" + indentOf(line);
    if (!line.stripTrailing().endsWith("{") && !line.stripTrailing().endsWith("(")) {
      return Change.of(from, to, fresh);
    }
    String inner = fresh + (line.startsWith("\t") ? "\t" : STEP);
    int caret = from + inner.length();
    return new Change(from, to, text.startsWith("}", to) ? inner + fresh : inner, caret, caret);
  }

  /** A closing brace, which on an empty line goes as deep as the line that opened it. */
  static Change closeBrace(String text, int from, int to) {
    int start = lineStart(text, from);
    int depth = 1;
    int at = from;
    while (depth > 0 && at > 0) {
      at--;
      depth += text.charAt(at) == '}' ? 1 : text.charAt(at) == '{' ? -1 : 0;
    }
    return depth == 0 && text.substring(start, from).isBlank()
        ? Change.of(start, to, indentOf(text.substring(lineStart(text, at), at)) + "}")
        : Change.of(from, to, "}");
  }

  static Change indent(String text, int from, int to) {
    return from == to
        ? Change.of(from, to, STEP)
        : eachLine(text, from, to, line -> line.isEmpty() ? line : STEP + line);
  }

  static Change outdent(String text, int from, int to) {
    return eachLine(text, from, to, line -> line.replaceFirst("^(\t| {1,2})", ""));
  }

  /** Comments the lines out, or back in if they all are. A doc comment is not commented out. */
  static Change toggleComment(String text, int from, int to) {
    boolean all =
        text.substring(lineStart(text, from), lineEnd(text, from, to))
            .lines()
            .allMatch(line -> line.isBlank() || line.matches("\\s*//(?!/).*"));
    return eachLine(
        text,
        from,
        to,
        line ->
            all
                ? line.replaceFirst("// ?", "")
                : line.isBlank() ? line : indentOf(line) + "// " + line.stripLeading());
  }

  private static Change eachLine(String text, int from, int to, UnaryOperator<String> change) {
    int start = lineStart(text, from);
    int end = lineEnd(text, from, to);
    String lines =
        Arrays.stream(text.substring(start, end).split("\n", -1))
            .map(change)
            .collect(joining("\n"));
    int caret = Math.max(start, from + lines.length() - (end - start));
    return from == to
        ? new Change(start, end, lines, caret, caret)
        : new Change(start, end, lines, start, start + lines.length());
  }

  private static int lineStart(String text, int at) {
    return text.lastIndexOf('\n', at - 1) + 1;
  }

  /** A selection that ends at the start of a line leaves that line out. */
  private static int lineEnd(String text, int from, int to) {
    return (text + "\n").indexOf('\n', to > from ? to - 1 : to);
  }

  private static String indentOf(String line) {
    return line.substring(0, line.length() - line.stripLeading().length());
  }
}
