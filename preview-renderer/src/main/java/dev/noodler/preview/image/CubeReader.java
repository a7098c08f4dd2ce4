package dev.noodler.preview.image;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the .cube format: keywords, and then a line of three numbers for each entry. */
final class CubeReader {
  private static final int LARGEST_SIDE = 129;

  /** A file of another kind would give an error for every line. */
  private static final int MOST_ERRORS = 10;

  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");

  private final List<Diagnostic> errors = new ArrayList<>();
  private int line;
  private int side;
  private double[] least = {0, 0, 0};
  private double[] most = {2, 2, 2};
  private int domainLine;
  private float[] rgb = new float[0];
  private int entries;

  private CubeReader() {}

  static Result<Lut> read(String text) {
    CubeReader reader = new CubeReader();
    Iterator<String> lines = text.lines().iterator();
    while (lines.hasNext() && reader.errors.size() < MOST_ERRORS) {
      reader.take(lines.next());
    }
    return reader.finish();
  }

  private void take(String text) {
    line++;
    int comment = text.indexOf('#');
    String content = (comment < 0 ? text : text.substring(0, comment)).strip();
    if (content.isEmpty()) {
      return;
    }
    if (side > 0 && 3L * entries >= rgb.length && !Character.isLetter(content.charAt(0))) {
      // The table is full, so only the count matters, and there may be millions more.
      entries++;
      return;
    }
    // A fifth word is already one too many.
    List<String> words = List.of(SPACE.split(content, 5));
    List<String> rest = words.subList(1, words.size());
    switch (words.get(0)) {
      case "TITLE" -> {}
      case "LUT_3D_SIZE" -> numbers(rest, 1).ifPresent(found -> size(found[0]));
      case "LUT_1D_SIZE", "LUT_1D_INPUT_RANGE" ->
          error("a 1D table or shaper is not supported. Export one 3D table.");
      case "DOMAIN_MIN" -> numbers(rest, 3).ifPresent(found -> domain(found, most));
      case "DOMAIN_MAX" -> numbers(rest, 3).ifPresent(found -> domain(least, found));
      case "LUT_3D_INPUT_RANGE" ->
          numbers(rest, 2).ifPresent(ends -> domain(thrice(ends[0]), thrice(ends[1])));
      default -> entry(words);
    }
  }

  private void size(double wanted) {
    if (side > 0) {
      error("LUT_3D_SIZE is given twice. Remove one.");
    } else if (wanted != Math.rint(wanted) || wanted < 2 || wanted > LARGEST_SIDE) {
      error("LUT_3D_SIZE must be a whole number from 2 to the limit of " + LARGEST_SIDE + ".");
    } else {
      side = (int) wanted;
      rgb = new float[3 * side * side * side];
    }
  }

  private void domain(double[] from, double[] to) {
    least = from;
    most = to;
    domainLine = line;
  }

  private void entry(List<String> words) {
    if (side == 0) {
      if (errors.isEmpty()) {
        error("a .cube file gives its LUT_3D_SIZE before anything else but a title or a domain.");
      }
      return;
    }
    Optional<double[]> color = numbers(words, 3);
    if (color.isPresent() && 3 * entries < rgb.length) {
      for (int i = 0; i < 3; i++) {
        rgb[3 * entries + i] = (float) color.get()[i];
      }
    }
    entries++;
  }

  private Optional<double[]> numbers(List<String> words, int count) {
    double[] numbers =
        words.stream()
            .filter(word -> NUMBER.matcher(word).matches())
            .mapToDouble(Double::parseDouble)
            .filter(number -> Float.isFinite((float) number))
            .toArray();
    if (words.size() == count && numbers.length == count) {
      return Optional.of(numbers);
    }
    error(
        "expected "
            + (count == 1 ? "one number" : count + " numbers")
            + " here, written like 0.5.");
    return Optional.empty();
  }

  private Result<Lut> finish() {
    line = Math.max(line, 1);
    if (errors.isEmpty() && side == 0) {
      error("there is no LUT_3D_SIZE and no table. Export the file again.");
    } else if (errors.isEmpty() && 3L * entries != rgb.length) {
      error(
          "a table of side "
              + side
              + " has "
              + Limits.show(rgb.length / 3)
              + " entries, but the file has "
              + Limits.show(entries)
              + ". Export it again.");
    }
    if (IntStream.range(0, 3).anyMatch(i -> (float) most[i] <= (float) least[i])) {
      line = domainLine;
      error("the domain's maximum must be above its minimum in each channel.");
    }
    return Result.unlessErrors(
        errors, () -> new Lut(side, Value.floats(least), Value.floats(most), rgb));
  }

  private static double[] thrice(double value) {
    return new double[] {value, value, value};
  }

  private void error(String message) {
    errors.add(Diagnostic.error(new Place.InText("", line, 1), message));
  }
}
