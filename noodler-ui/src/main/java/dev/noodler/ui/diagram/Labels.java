package dev.noodler.ui.diagram;

import static java.util.stream.Collectors.joining;

import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Sampling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Words and numbers, cut down to fit on a node. */
public final class Labels {
  private static final MathContext DIGITS = new MathContext(3);
  private static final Pattern WORD_START = Pattern.compile("(?<=\\p{Ll})(?=\\d?\\p{Lu})");
  private static final Set<String> INITIALS =
      Set.of("uv", "rgb", "hsv", "srgb", "ao", "sdf", "pcg");

  private Labels() {}

  /** A name as a heading: {@code litOutput} is {@code Lit Output}. */
  public static String title(String name) {
    return WORD_START
        .splitAsStream(name)
        .map(
            word ->
                word.isEmpty() || INITIALS.contains(word.toLowerCase(Locale.ROOT))
                    ? word.toUpperCase(Locale.ROOT)
                    : Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(joining(" "));
  }

  public static String title(Enum<?> constant) {
    return constant == Sampling.ColorSpace.SRGB ? "sRGB" : title(Keywords.of(constant));
  }

  /** A number to three digits. */
  static String number(double number) {
    BigDecimal exact = BigDecimal.valueOf(number);
    return Json.of(Math.abs(number) < 100 ? exact.round(DIGITS).doubleValue() : Math.rint(number))
        .toString();
  }

  /**
   * Breaks text into lines, at spaces where it can, and marks what does not fit with an ellipsis.
   */
  public static List<String> wrap(String text, int columns, int mostLines) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip().replaceAll("\\s+", " ");
    while (rest.length() > columns && lines.size() < mostLines - 1) {
      int space = rest.lastIndexOf(' ', columns);
      int end = space > 0 ? space : columns;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    lines.add(rest.length() > columns ? rest.substring(0, columns - 1) + "…" : rest);
    return lines;
  }
}
