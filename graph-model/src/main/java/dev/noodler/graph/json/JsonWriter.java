package dev.noodler.graph.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Writes JSON in one layout, whatever the locale or system. */
public final class JsonWriter {
  /** Numbers further than this many places from 1 are written with an exponent. */
  private static final int PLAIN_DIGITS = 12;

  private final StringBuilder out = new StringBuilder();

  private final Predicate<Json> spread;

  private JsonWriter(Predicate<Json> spread) {
    this.spread = spread;
  }

  /** The value on one line, with no line end. */
  public static String line(Json json) {
    return new JsonWriter(inner -> false).write(json, 0, "").out.toString();
  }

  /** A whole document, whose outer {@code levels} put each member on a line of its own. */
  public static String document(Json json, int levels) {
    return document(json, levels, inner -> false);
  }

  /** The same, where the objects and arrays that are {@code spread} do so too, at any depth. */
  public static String document(Json json, int levels, Predicate<Json> spread) {
    return new JsonWriter(spread).write(json, levels, "").out.append('\n').toString();
  }

  private JsonWriter write(Json json, int outerLevels, String indent) {
    int levels = spread.test(json) ? Math.max(1, outerLevels) : outerLevels;
    String inner = indent + "  ";
    if (json instanceof Json.Obj object) {
      sequence(
          "{}",
          object.members().entrySet(),
          levels,
          indent,
          member -> {
            quote(member.getKey());
            out.append(": ");
            write(member.getValue(), levels - 1, inner);
          });
    } else if (json instanceof Json.Arr array) {
      sequence("[]", array.items(), levels, indent, item -> write(item, levels - 1, inner));
    } else if (json instanceof Json.Text text) {
      quote(text.value());
    } else if (json instanceof Json.Num number) {
      BigDecimal value = number.value();
      boolean plain = Math.abs((long) value.precision() - value.scale()) <= PLAIN_DIGITS;
      out.append(
          plain ? value.toPlainString() : value.toString().replace("E+", "e").replace('E', 'e'));
    } else {
      out.append(json);
    }
    return this;
  }

  private <T> void sequence(
      String brackets, Collection<T> items, int levels, String indent, Consumer<T> writeItem) {
    boolean broken = levels > 0 && !items.isEmpty();
    String before = broken ? "\n  " + indent : "";
    String between = broken ? "," + before : ", ";
    out.append(brackets.charAt(0));
    for (T item : items) {
      out.append(before);
      writeItem.accept(item);
      before = between;
    }
    out.append(broken ? "\n" + indent : "").append(brackets.charAt(1));
  }

  private static boolean hasSurrogate(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** JSON can hold half of a surrogate pair, but UTF-8 cannot, so that stays an escape. */
  private void character(int codePoint) {
    if (Character.getType(codePoint) == Character.SURROGATE) {
      out.append("\\u").append(Integer.toHexString(codePoint));
    } else {
      out.appendCodePoint(codePoint);
    }
  }

  private void quote(String text) {
    out.append('"');
    int start = out.length();
    JsonStringEncoder.getInstance().quoteAsString(text, out);
    if (hasSurrogate(text)) {
      String quoted = out.substring(start);
      out.setLength(start);
      quoted.codePoints().forEach(this::character);
    }
    out.append('"');
  }
}
