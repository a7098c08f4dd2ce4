package dev.noodler.ui.diagram;

import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The heights of a node's pins, from its top. A lone output is in the header. An output that is
 * named like an input is on that input's row, so that wires run straight through a stack of layers.
 */
record Rows(List<Integer> inputs, List<Integer> outputs, int bottom) {
  /** Outputs with names up to this long leave room for an input on their row. */
  private static final int SHORT_NAME = 4;

  static Rows of(int top, List<InputPin> inputs, List<OutputPin> outputs) {
    List<String> inputNames = inputs.stream().map(InputPin::name).toList();
    List<String> names =
        outputs.size() == 1 ? List.of() : outputs.stream().map(OutputPin::name).toList();
    List<String> apart = names.stream().filter(name -> !inputNames.contains(name)).toList();
    boolean share =
        apart.equals(names) && names.stream().allMatch(name -> name.length() <= SHORT_NAME);
    int first = share ? 0 : apart.size();
    IntFunction<Integer> centre = row -> top + row * Face.ROW + Face.ROW / 2;
    return new Rows(
        IntStream.range(first, first + inputs.size()).mapToObj(centre).toList(),
        outputs.size() == 1
            ? List.of(Face.HEADER / 2)
            : names.stream()
                .mapToInt(
                    name ->
                        apart.contains(name)
                            ? apart.indexOf(name)
                            : first + inputNames.indexOf(name))
                .mapToObj(centre)
                .toList(),
        top + Math.max(apart.size(), first + inputs.size()) * Face.ROW);
  }
}
