package dev.noodler.effects.script;

import dev.noodler.graph.type.Scalar;
import org.objectweb.asm.Type;

/**
 * One scalar, as the code that puts it on the JVM's stack. Nothing is written until it is needed,
 * so a component that nothing reads costs nothing.
 *
 * @param cheap whether it is a constant or a local, and so may be written more than once
 */
record Term(Kind kind, boolean cheap, Runnable code) {
  /** Cg's scalars, and the doubles that hold sums and products before they are rounded. */
  enum Kind {
    BOOL(Type.INT_TYPE),
    INT(Type.INT_TYPE),
    UINT(Type.INT_TYPE),
    FLOAT(Type.FLOAT_TYPE),
    DOUBLE(Type.DOUBLE_TYPE);

    @SuppressWarnings("ImmutableEnumChecker") // ASM's types never change.
    final Type jvm;

    Kind(Type jvm) {
      this.jvm = jvm;
    }

    static Kind of(Scalar scalar) {
      return valueOf(scalar.name());
    }

    boolean isReal() {
      return this == FLOAT || this == DOUBLE;
    }
  }

  static Term of(Kind kind, Runnable code) {
    return new Term(kind, false, code);
  }

  void push() {
    code.run();
  }
}
