package dev.noodler.ui.diagram;

import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The heights of a node's pins, from its top. A lone output is in the header. An output that is
 * named like an input is on that input's row, so that wires run straight through a stack of layers.
 *
 * @param leftBottom where the left of the node is free, perhaps beside outputs with short names
 */
record Rows(List<Integer> inputs, List<Integer> outputs, int leftBottom, int bottom) {
  /** Outputs with names up to this long leave room for an input on their row. */
  private static final int SHORT_NAME = 4;

  static Rows of(int top, List<InputPin> inputs, List<OutputPin> outputs) {
    List<String> inputNames = inputs.stream().map(InputPin::name).toList();
    List<String> names =
        outputs.size() == 1 ? List.of() : outputs.stream().map(OutputPin::name).toList();
    // The other outputs keep their order: over the inputs until one passes through, then under.
    List<String> over = names.stream().takeWhile(name -> !inputNames.contains(name)).toList();
    boolean share =
        over.equals(names) && names.stream().allMatch(name -> name.length() <= SHORT_NAME);
    int first = share ? 0 : over.size();
    int next = first + inputs.size();
    List<Integer> outputRows = new ArrayList<>();
    for (String name : names) {
      if (outputRows.size() < over.size()) {
        outputRows.add(outputRows.size());
      } else {
        outputRows.add(inputNames.contains(name) ? first + inputNames.indexOf(name) : next++);
      }
    }
    Function<Integer, Integer> centre = row -> top + row * Face.ROW + Face.ROW / 2;
    return new Rows(
        IntStream.range(first, first + inputs.size()).boxed().map(centre).toList(),
        outputs.size() == 1 ? List.of(Face.HEADER / 2) : outputRows.stream().map(centre).toList(),
        top + next * Face.ROW,
        top + Math.max(over.size(), next) * Face.ROW);
  }
}
