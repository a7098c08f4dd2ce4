package dev.noodler.codegen.eval;

import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.List;
import java.util.function.Function;

/** What evaluated code reads from outside itself. */
public interface Environment {
  /** For code that is known to read nothing. */
  Environment NONE =
      new Environment() {
        @Override
        public Value read(Operator.Read source, Type type) {
          throw new IllegalStateException("Nothing to read for " + source);
        }

        @Override
        public Texels texture(Operator.Read source) {
          throw new IllegalStateException("No texture for " + source);
        }
      };

  /** A uniform or an attribute that is no sampler. */
  Value read(Operator.Read source, Type type);

  /** The image behind a sampler. */
  Texels texture(Operator.Read source);

  /**
   * What the device makes of an operation. GPUs round less well than the evaluator, and imitating
   * that shows which results hang on a last bit.
   */
  default Value rounded(Op op, List<Value> operands, Value exact) {
    return exact;
  }

  /** Told of each statement before it runs, with the values of expressions at that moment. */
  default void reached(Stmt statement, Function<Expr, Value> valueOf) {}

  /** One image. The evaluator sees a single point, so it only ever asks for the full-size level. */
  interface Texels {
    /** The filtered, linear RGBA at these coordinates. */
    Value sample(Value coordinates);

    /** Its size along an axis, in texels. */
    int size(int axis);
  }
}
