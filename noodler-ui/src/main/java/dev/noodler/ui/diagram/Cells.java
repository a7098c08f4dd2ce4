package dev.noodler.ui.diagram;

import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Shares out the room in a node's rows among its values. */
final class Cells {
  private static final double HEIGHT = 15;
  private static final double GAP = 2;

  /** The width of a digit, and of a mean letter, in the widest usual font. */
  private static final double LETTER = 6.3;

  private static final double MARGINS = 6;
  private static final double LONE_NUMBER = 30;
  private static final double SWATCH = 34;

  /** What values must leave of their row for the input's name. */
  private static final double LEAST_LABEL = 34;

  private Cells() {}

  static List<Cell> of(Readout own, List<Pin> inputs, List<Pin> outputs) {
    List<Cell> cells = new ArrayList<>();
    double inner = Face.WIDTH - 2.0 * Face.INSET;
    int y = Face.HEADER + Face.PADDING + Face.ROW / 2;
    cells.addAll(row("", own, y, Face.WIDTH - Face.INSET, inner, inner));
    for (Pin pin : inputs) {
      double right = rightEdge(pin, outputs);
      double label = Math.min(LEAST_LABEL, pin.id().name().length() * LETTER + 2 * GAP);
      cells.addAll(
          row(pin.id().name(), pin.readout(), pin.y(), right, 0, right - Face.INSET - label));
    }
    return List.copyOf(cells);
  }

  /** Where an input's part of its row ends. */
  static double rightEdge(Pin input, List<Pin> outputs) {
    for (Pin output : outputs) {
      if (output.y() == input.y()) {
        String name = output.id().name();
        return Face.WIDTH
            - Face.INSET
            - (name.equals(input.id().name()) ? 0 : name.length() * LETTER + MARGINS);
      }
    }
    return Face.WIDTH - Face.INSET / 2.0;
  }

  private static List<Cell> row(
      String input, Readout value, int y, double right, double least, double most) {
    List<String> texts = texts(value);
    double[] widths = texts.stream().mapToDouble(text -> width(value, text)).toArray();
    double gaps = GAP * (texts.size() - 1);
    double wanted = IntStream.range(0, widths.length).mapToDouble(i -> widths[i]).sum();
    double given = Math.max(least, Math.min(most, wanted + gaps));
    List<Cell> cells = new ArrayList<>();
    double x = right - given;
    for (int i = 0; i < widths.length; i++) {
      double width = widths[i] * (given - gaps) / wanted;
      cells.add(new Cell(input, value, i, texts.get(i), x, y - HEIGHT / 2, width, HEIGHT));
      x += width + GAP;
    }
    return cells;
  }

  private static List<String> texts(Readout readout) {
    if (readout instanceof Readout.Numbers numbers) {
      Value value = numbers.value();
      return IntStream.range(0, value.size())
          .mapToObj(i -> numbers.isSwitch() ? "" : Labels.number(value.get(i)))
          .toList();
    }
    if (readout instanceof Readout.Choice choice) {
      return List.of(choice.names().get(choice.index()));
    }
    return readout instanceof Readout.Swatch ? List.of("") : List.of();
  }

  private static double width(Readout readout, String text) {
    double words = text.length() * LETTER + MARGINS - (text.contains(".") ? LETTER / 2 : 0);
    if (readout instanceof Readout.Numbers numbers) {
      boolean lone = numbers.value().size() == 1 && !numbers.isSwitch();
      return Math.max(words, lone ? LONE_NUMBER : HEIGHT);
    }
    return readout instanceof Readout.Choice ? words + Face.INSET : SWATCH;
  }
}
