package dev.noodler.exchange.materialx.document;

import dev.noodler.graph.diagnostic.Place;
import java.io.CharArrayReader;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/**
 * A text made fit for a strict XML parser. MaterialX's own is lax, so real files have a raw {@code
 * <UDIM>} in attributes and {@code --} in comments. Every character keeps its place, and a document
 * type is blanked out, so no entity is ever declared.
 */
final class Markup {
  /** Private-use characters, which stand in for those that an attribute may not hold. */
  private static final char LESS = '\uE000';

  private static final char AMPERSAND = '\uE001';
  private static final Pattern REFERENCE = Pattern.compile("&#?\\w{1,32};");

  private final String text;
  private final char[] clean;
  private final Deque<Integer> tags = new ArrayDeque<>();
  private int line = 1;
  private int lineStart;
  private int counted;
  private int longestTag;

  Markup(String text) {
    this.text = text;
    this.clean = text.toCharArray();
    int at = text.indexOf('<');
    while (at >= 0) {
      at = text.indexOf('<', skip(at));
    }
  }

  Reader strict() {
    return new CharArrayReader(clean);
  }

  /** In characters, with its attributes. */
  int longestTag() {
    return longestTag;
  }

  /** An attribute as it was written. */
  static String restored(String value) {
    return value.replace(LESS, '<').replace(AMPERSAND, '&');
  }

  /** Where the next element starts. */
  Place nextTag(String file) {
    int offset = tags.isEmpty() ? counted : tags.pop();
    for (; counted < offset; counted++) {
      if (clean[counted] == '\n') {
        line++;
        lineStart = counted + 1;
      }
    }
    return new Place.InText(file, line, offset - lineStart + 1);
  }

  /** Mends what starts at a {@code <}, and gives where it ends. */
  private int skip(int start) {
    if (text.startsWith("<!--", start)) {
      return blank(start, after("-->", start));
    }
    if (text.startsWith("<?", start)) {
      return blank(start, after("?>", start));
    }
    if (text.startsWith("<![CDATA[", start)) {
      return blank(start, after("]]>", start));
    }
    if (text.startsWith("<!", start)) {
      return blank(start, endOfDeclaration(start));
    }
    if (!text.startsWith("</", start) && tags.size() <= Xml.MOST_ELEMENTS) {
      tags.add(start);
    }
    int end = endOfTag(start);
    longestTag = Math.max(longestTag, end - start);
    return end;
  }

  private int after(String end, int from) {
    int found = text.indexOf(end, from);
    return found < 0 ? text.length() : found + end.length();
  }

  private int endOfDeclaration(int start) {
    int open = 0;
    for (int i = start; i < clean.length; i++) {
      open += clean[i] == '<' ? 1 : clean[i] == '>' ? -1 : 0;
      if (open == 0) {
        return i + 1;
      }
    }
    return clean.length;
  }

  private int endOfTag(int start) {
    char quote = 0;
    for (int i = start + 1; i < clean.length; i++) {
      char c = clean[i];
      if (quote == 0 && c == '>') {
        return i + 1;
      } else if (quote == 0) {
        quote = c == '"' || c == '\'' ? c : 0;
      } else if (c == quote) {
        quote = 0;
      } else if (c == '<') {
        clean[i] = LESS;
      } else if (c == '&' && !REFERENCE.matcher(text).region(i, clean.length).lookingAt()) {
        clean[i] = AMPERSAND;
      }
    }
    return clean.length;
  }

  private int blank(int start, int end) {
    for (int i = start; i < end; i++) {
      clean[i] = clean[i] == '\n' ? '\n' : ' ';
    }
    return end;
  }
}
