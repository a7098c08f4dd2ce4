package dev.noodler.cli.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Columns of text under their headings, for a font of one width. */
final class TextTable {
  private static final String GAP = "  ";

  private final List<Boolean> flushRight = new ArrayList<>();
  private final List<String> headings = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();

  TextTable words(String heading) {
    return column(heading, false);
  }

  TextTable numbers(String heading) {
    return column(heading, true);
  }

  /** One cell for each column. */
  void add(List<String> cells) {
    rows.add(cells.stream().map(TextTable::printable).toList());
  }

  /** Without the columns that are empty throughout. */
  @Override
  public String toString() {
    int[] widths = new int[headings.size()];
    for (int i = 0; i < widths.length; i++) {
      for (List<String> row : rows) {
        widths[i] = Math.max(widths[i], width(row.get(i)));
      }
      widths[i] = widths[i] == 0 ? 0 : Math.max(widths[i], width(headings.get(i)));
    }
    StringBuilder text = new StringBuilder(line(headings, widths));
    text.append(line(Arrays.stream(widths).mapToObj("─"::repeat).toList(), widths));
    rows.forEach(row -> text.append(line(row, widths)));
    return text.toString();
  }

  /** A name with no character that a terminal would obey. */
  static String printable(String name) {
    StringBuilder text = new StringBuilder();
    name.codePoints()
        .forEach(each -> text.appendCodePoint(Character.isISOControl(each) ? '\uFFFD' : each));
    return text.toString();
  }

  /** Such as {@code 1,204}. */
  static String whole(double number) {
    return String.format(Locale.ROOT, "%,d", Math.round(number));
  }

  /** Such as {@code 45%}. */
  static String percent(double part, double whole) {
    return whole <= 0 ? "" : whole(100 * part / whole) + "%";
  }

  /** So many characters, filled to a fraction. */
  static String bar(double fraction, int length) {
    int full = (int) Math.round(Math.max(0, Math.min(1, fraction)) * length);
    return "█".repeat(full) + "░".repeat(length - full);
  }

  private TextTable column(String heading, boolean right) {
    headings.add(heading);
    flushRight.add(right);
    return this;
  }

  private String line(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      if (widths[i] > 0) {
        String padding = " ".repeat(widths[i] - width(cells.get(i)));
        line.append(flushRight.get(i) ? padding + cells.get(i) : cells.get(i) + padding)
            .append(GAP);
      }
    }
    return line.toString().stripTrailing() + "\n";
  }

  private static int width(String text) {
    return text.codePoints().map(TextTable::width).sum();
  }

  /** A terminal gives an accent no cell, and the scripts of East Asia two. */
  private static int width(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return switch (Character.UnicodeScript.of(character)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
      default -> 1;
    };
  }
}
