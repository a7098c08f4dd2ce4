package dev.noodler.graph.type;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A typed constant. Components are doubles, which hold every 32-bit float and integer exactly. */
public final class Value {
  private final Type type;
  private final double[] components;

  private Value(Type type, double[] components) {
    this.type = type;
    this.components = components;
  }

  /** A value from its components, matrices row by row. A single component fills them all. */
  public static Value of(Type type, double... components) {
    if (components.length != 1 && components.length != type.size()) {
      throw new IllegalArgumentException(components.length + " components for a " + type);
    }
    return generate(type, i -> components[components.length == 1 ? 0 : i]);
  }

  /** A {@code float}, or a vector of them. */
  public static Value floats(double... components) {
    return of(new Type.Vector(Scalar.FLOAT, components.length), components);
  }

  /** A value whose components come from their indices, each fitted to the type's 32 bits. */
  public static Value generate(Type type, IntToDoubleFunction component) {
    double[] components = new double[type.size()];
    for (int i = 0; i < components.length; i++) {
      double value = component.applyAsDouble(i);
      components[i] = type instanceof Type.Numeric numeric ? numeric.scalar().fit(value) : value;
    }
    return new Value(type, components);
  }

  public Type type() {
    return type;
  }

  public int size() {
    return components.length;
  }

  public double get(int component) {
    return components[component];
  }

  /** A copy of the components. */
  public double[] toArray() {
    return components.clone();
  }

  /** Whether every component equals this number. */
  public boolean isAll(double number) {
    for (double component : components) {
      if (component != number) {
        return false;
      }
    }
    return true;
  }

  /** Whether no component is a NaN or an infinity. */
  public boolean isFinite() {
    for (double component : components) {
      if (!Double.isFinite(component)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Value value
        && type.equals(value.type)
        && Arrays.equals(components, value.components);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(components);
  }

  @Override
  public String toString() {
    return type + Arrays.toString(components);
  }
}
