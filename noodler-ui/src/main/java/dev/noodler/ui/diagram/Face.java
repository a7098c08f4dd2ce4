package dev.noodler.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a node looks like, wherever it is.
 *
 * @param caption the artist's own name for the node; empty if it has none worth showing
 * @param category empty if the node's type is unknown or its settings are broken
 * @param code an expression's text, in lines that fit
 * @param readout a parameter's value, or a ramp
 * @param fold null if the node has no advanced pin that could be folded away
 */
public record Face(
    String title,
    String caption,
    String category,
    List<String> code,
    Readout readout,
    List<Pin> inputs,
    List<Pin> outputs,
    @Nullable Fold fold,
    int height) {
  /**
   * The row that folds a node's unused advanced pins away, or shows them.
   *
   * @param y of its centre, from the top of the node
   */
  public record Fold(int y, int pins, boolean open) {}

  /** The category of the nodes that read parameters. */
  public static final String PARAMETERS = "Parameters";

  public static final int WIDTH = 150;
  public static final int HEADER = 24;
  public static final int ROW = 19;
  public static final int PLOT = 3 * ROW;
  public static final int CODE_LINE = 13;

  /** Above the first row and below the last. */
  public static final int PADDING = 3;

  public Stream<Pin> pins() {
    return Stream.concat(inputs.stream(), outputs.stream());
  }

  public Optional<Pin> input(String name) {
    return inputs.stream().filter(pin -> pin.id().name().equals(name)).findFirst();
  }

  /** An empty name means the first, as it does in a wire. */
  public Optional<Pin> output(String name) {
    return outputs.stream()
        .filter(pin -> name.isEmpty() || pin.id().name().equals(name))
        .findFirst();
  }

  /** Whether an output shares its row, and so its label, with the input of the same name. */
  public boolean passesThrough(Pin output) {
    return input(output.id().name()).filter(pin -> pin.y() == output.y()).isPresent();
  }
}
