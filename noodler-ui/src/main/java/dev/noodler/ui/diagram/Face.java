package dev.noodler.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;

/**
 * What a node looks like, wherever it is.
 *
 * @param caption the artist's own name for the node; empty if it has none worth showing
 * @param category empty if the node's type is unknown or its settings are broken
 * @param code an expression's text, in lines that fit
 * @param readout a parameter's value, or a ramp
 * @param cells the values that can be edited in place
 * @param fold null if the node has no advanced pin that could be folded away
 * @param thumbnail null if it has none, or they are hidden
 */
public record Face(
    Shape shape,
    String title,
    String caption,
    String category,
    List<String> code,
    Readout readout,
    List<Pin> inputs,
    List<Pin> outputs,
    List<Cell> cells,
    @Nullable Fold fold,
    @Nullable Thumbnail thumbnail,
    int height) {
  /** A card has a header and rows. The others only pass a wire on, and are small. */
  public enum Shape {
    CARD,
    REROUTE,
    PORTAL_IN,
    PORTAL_OUT
  }

  /**
   * The room for a picture of the first output.
   *
   * @param legend what that output is, in lines beside the picture
   */
  public record Thumbnail(double x, double y, double side, List<String> legend) {
    public static final int SIDE = 76;

    /** A number is the same all over, so a chip in its row shows as much as a square would. */
    static final Thumbnail CHIP = new Thumbnail(INSET, HEADER + PADDING + 1.5, ROW - 4, List.of());

    /** From the node's top left corner. */
    public Rectangle2D area() {
      return new Rectangle2D(x, y, side, side);
    }
  }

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

  /** Between a side and the words. */
  public static final int INSET = 10;

  static final int RELAY_HEIGHT = 20;
  private static final int REROUTE_WIDTH = 36;
  public static final int PORTAL_WIDTH = 110;

  /** At most {@link #WIDTH}. */
  public int width() {
    return switch (shape) {
      case CARD -> WIDTH;
      case REROUTE -> REROUTE_WIDTH;
      case PORTAL_IN, PORTAL_OUT -> PORTAL_WIDTH;
    };
  }

  /** Where an input's part of its row ends. */
  public double rightEdge(Pin input) {
    return Cells.rightEdge(input, outputs);
  }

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
