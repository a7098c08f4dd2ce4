package dev.noodler.ui.field;

import static java.util.stream.Collectors.joining;

import dev.noodler.graph.type.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads and writes a colour as a line of text. */
final class ColorText {
  private static final MathContext DIGITS = new MathContext(3);

  private ColorText() {}

  /** The linear numbers, short enough for a narrow field. */
  static String format(Value color) {
    return Arrays.stream(color.toArray())
        .mapToObj(channel -> Numbers.format(rounded(channel)))
        .collect(joining(", "));
  }

  /**
   * An sRGB hex code, or linear numbers: one for a grey, three, or four where there is an alpha.
   * What the text leaves out, or leaves as {@link #format} wrote it, stays as it is in {@code old}.
   */
  static Optional<Value> parse(String text, Value old) {
    return hex(text)
        .or(() -> numbers(text).map(typed -> unrounded(typed, old)))
        .filter(channels -> channels.length >= 3 && channels.length <= old.type().size())
        .map(
            channels ->
                Value.generate(old.type(), i -> i < channels.length ? channels[i] : old.get(i)));
  }

  /** Three digits with no {@code #}, as in 100, are a number. */
  private static Optional<double[]> hex(String text) {
    return LinearColor.parseHex(text)
        .filter(any -> !text.strip().matches("\\d{3}"))
        .map(display -> LinearColor.of(display, 1))
        .map(color -> new double[] {color.red(), color.green(), color.blue()})
        .map(channels -> Arrays.stream(channels).map(Numbers::significant).toArray());
  }

  /** A comma marks the decimals where something else parts the numbers, or there is only one. */
  private static Optional<double[]> numbers(String text) {
    String bare = text.replaceAll("[\\[\\]()]", "").strip();
    String[] words = bare.split("[,;]?\\s+|;", -1);
    if (words.length < 3 && Numbers.parse(bare).isEmpty()) {
      words = bare.split(",", -1);
    }
    List<OptionalDouble> read =
        Arrays.stream(words.length == 1 ? new String[] {bare, bare, bare} : words)
            .map(Numbers::parse)
            .toList();
    return read.stream().allMatch(OptionalDouble::isPresent)
        ? Optional.of(read.stream().mapToDouble(OptionalDouble::getAsDouble).toArray())
        : Optional.empty();
  }

  private static double[] unrounded(double[] typed, Value old) {
    double[] channels = typed.clone();
    for (int i = 0; i < Math.min(typed.length, old.type().size()); i++) {
      channels[i] = typed[i] == rounded(old.get(i)) ? old.get(i) : typed[i];
    }
    return channels;
  }

  private static double rounded(double channel) {
    return BigDecimal.valueOf(channel).round(DIGITS).doubleValue();
  }
}
