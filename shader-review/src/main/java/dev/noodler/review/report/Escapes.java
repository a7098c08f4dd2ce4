package dev.noodler.review.report;

import static java.util.stream.Collectors.joining;

import java.util.Locale;

/** Keeps users' text as text in each of the formats. */
final class Escapes {
  private Escapes() {}

  /** For an element's text or a quoted attribute, in HTML or XML. */
  static String markup(String text) {
    return visible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** For JSON inside a script element, which only something that starts with {@code <} can end. */
  static String script(String json) {
    return json.replace("<", "\\u003c");
  }

  /**
   * As a code span, the one place where GitHub makes no mention, link or emoji of anything. It must
   * not be in a table, whose pipes cut even spans.
   */
  static String span(String text) {
    String plain = visible(text);
    String fence = "`";
    while (plain.contains(fence)) {
      fence += "`";
    }
    String pad = fence.length() > 1 || plain.isEmpty() ? " " : "";
    return fence + pad + plain + pad + fence;
  }

  /** As a code span in a table. A backslash before a pipe would undo the pipe's own. */
  static String cell(String text) {
    return span(text.replace("\\|", "\\ |")).replace("|", "\\|");
  }

  /** On one line, with what cannot be seen, turns text round or is barred from XML spelt out. */
  static String visible(String text) {
    if (text.codePoints().noneMatch(Escapes::isHidden)) {
      return text;
    }
    return text.codePoints()
        .mapToObj(
            point ->
                isHidden(point)
                    ? String.format(Locale.ROOT, "\\u%04x", point)
                    : Character.toString(point))
        .collect(joining());
  }

  private static boolean isHidden(int point) {
    return Character.isISOControl(point)
        || Character.getType(point) == Character.SURROGATE
        || (point >= 0x2028 && point <= 0x202e)
        || (point >= 0x2066 && point <= 0x2069)
        || point == 0xfffe
        || point == 0xffff;
  }
}
