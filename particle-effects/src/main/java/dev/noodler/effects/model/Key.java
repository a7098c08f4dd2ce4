package dev.noodler.effects.model;

import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.List;
import java.util.Set;

/** One setting of an effect, its walker, an emitter, a field or a child. */
public sealed interface Key<T> {
  /** No number of an effect is larger, which keeps products of a few of them within a float. */
  double LARGEST = 1e9;

  /** As files spell it. */
  String name();

  /** The value where a file gives none. */
  T usual();

  String help();

  /** The nearest value that the key can hold. */
  default T fit(T value) {
    return value;
  }

  /** A line of text, or a path relative to the effect's file. */
  record Text(String name, String usual, String help) implements Key<String> {}

  /** Cg statements. */
  record Script(String name, String help) implements Key<String> {
    @Override
    public String usual() {
      return "";
    }
  }

  /** On or off. */
  record Flag(String name, Boolean usual, String help) implements Key<Boolean> {}

  /** One of some words. */
  record Choice<E extends Enum<E>>(String name, E usual, String help) implements Key<E> {
    public List<E> choices() {
      return List.of(usual.getDeclaringClass().getEnumConstants());
    }
  }

  /**
   * A number that never varies.
   *
   * @param slider the values worth offering, within the limits
   */
  record Amount(String name, Double usual, Range slider, Range limits, String help)
      implements Key<Double> {
    @Override
    public Double fit(Double value) {
      return Double.isNaN(value) ? usual : clamp(value, limits);
    }
  }

  /**
   * A number, vector or colour that may vary in the ways listed.
   *
   * @param limits of each component of the value, before it varies
   */
  record Varying(
      String name,
      Form form,
      Quantity usual,
      Set<Quantity.Variation> variations,
      Range slider,
      Range limits,
      String help)
      implements Key<Quantity> {
    @Override
    public Quantity fit(Quantity quantity) {
      Value value = quantity.value();
      boolean color = form == Form.COLOR;
      return quantity.withValue(
          Value.generate(
              color ? Type.FLOAT4 : value.type(),
              i ->
                  color && i == 3 && value.size() < 4
                      ? 1
                      : clamp(Quantity.part(value, i), limits)));
    }
  }

  /** What a {@link Varying} holds. */
  enum Form {
    NUMBER(1),
    /** Three numbers, or one that stands for all three. */
    VECTOR(3),
    /** Linear RGBA. */
    COLOR(4);

    private final int width;

    Form(int width) {
      this.width = width;
    }

    public int width() {
      return width;
    }
  }

  private static double clamp(double value, Range limits) {
    // Adding zero turns -0, which a file cannot hold, into 0.
    return Math.max(limits.min(), Math.min(limits.max(), value)) + 0.0;
  }
}
