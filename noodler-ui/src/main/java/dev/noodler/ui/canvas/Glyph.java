package dev.noodler.ui.canvas;

import dev.noodler.graph.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * How a type is told from the others without its colour: its kind is the form of a pin and the
 * dashes of a wire, and its width is the number of a pin's segments and of a wire's ticks.
 */
record Glyph(Form form, int segments) {
  enum Form {
    /** Floats, and a type that is not decided yet. */
    CIRCLE,
    /** Integers. */
    DIAMOND,
    /** Booleans. */
    TRIANGLE,
    /** Textures, and in four segments matrices. */
    SQUARE
  }

  static Glyph of(@Nullable Type type) {
    if (type instanceof Type.Vector vector) {
      Form form =
          switch (vector.scalar()) {
            case FLOAT -> Form.CIRCLE;
            case INT, UINT -> Form.DIAMOND;
            case BOOL -> Form.TRIANGLE;
          };
      return new Glyph(form, vector.width());
    }
    return new Glyph(type == null ? Form.CIRCLE : Form.SQUARE, type instanceof Type.Matrix ? 4 : 1);
  }

  /** Lengths of line and gap by turns, in canvas units; none for an unbroken wire. */
  double[] dashes() {
    return switch (form) {
      case CIRCLE -> new double[0];
      case DIAMOND -> new double[] {7, 4};
      case TRIANGLE -> new double[] {2, 3};
      case SQUARE -> new double[] {14, 3, 3, 3};
    };
  }

  /** Of a wire, in canvas units. */
  double thickness() {
    return form == Form.SQUARE ? 2.6 : 0.9 + 0.55 * segments;
  }
}
