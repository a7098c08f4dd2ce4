package dev.noodler.codegen.eval;

import dev.noodler.codegen.ir.Op;
import dev.noodler.graph.type.Scalar;

/** The operations that work component by component. The caller rounds the result to its type. */
final class ScalarOps {
  private ScalarOps() {}

  /**
   * Applies an operation to one component of each operand; {@code from} is the first one's kind.
   */
  static double apply(Op op, Scalar from, Scalar to, double a, double b, double c) {
    return switch (op) {
      case NEGATE -> -a;
      case NOT -> truth(a == 0);
      case BIT_NOT -> ~(long) a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      // A product of two 32-bit integers has more digits than a double.
      case MULTIPLY -> to.isInteger() ? (int) (((long) a) * ((long) b)) : a * b;
      case DIVIDE -> to.isInteger() && b == 0 ? 0 : a / b;
      case BIT_AND -> (long) a & (long) b;
      case BIT_OR -> (long) a | (long) b;
      case BIT_XOR -> (long) a ^ (long) b;
      case SHIFT_LEFT -> (int) (long) a << (int) (long) b;
      case SHIFT_RIGHT -> (long) a >> ((long) b & 31);
      case LESS -> truth(a < b);
      case LESS_EQUAL -> truth(a <= b);
      case GREATER -> truth(a > b);
      case GREATER_EQUAL -> truth(a >= b);
      case EQUAL -> truth(a == b);
      case NOT_EQUAL -> truth(a != b);
      case AND -> truth(a != 0 && b != 0);
      case OR -> truth(a != 0 || b != 0);
      case SELECT -> a != 0 ? b : c;
      case CONVERT -> a;
      case REINTERPRET ->
          from == Scalar.FLOAT
              ? Float.floatToRawIntBits((float) a)
              : (double) Float.intBitsToFloat((int) (long) a);
      case IS_NAN -> truth(Double.isNaN(a));
      case IS_INFINITE -> truth(Double.isInfinite(a));
      // One point has no neighbours to differ from.
      case DDX, DDY -> 0;
      default -> function(op, a, b, c);
    };
  }

  /** Strict maths, because folded constants must be the same on every machine. */
  private static double function(Op op, double a, double b, double c) {
    return switch (op) {
      case ABS -> Math.abs(a);
      case SIGN -> Math.signum(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case TRUNC -> CgMath.trunc(a);
      case ROUND -> Math.rint(a);
      case FRAC -> CgMath.frac(a);
      case SATURATE -> CgMath.saturate(a);
      case MIN -> CgMath.min(a, b);
      case MAX -> CgMath.max(a, b);
      case CLAMP -> CgMath.clamp(a, b, c);
      case LERP -> CgMath.lerp(a, b, c);
      case STEP -> CgMath.step(a, b);
      case SMOOTHSTEP -> CgMath.smoothstep(a, b, c);
      case SQRT -> Math.sqrt(a);
      case RSQRT -> CgMath.rsqrt(a);
      // GPUs take exp2(b * log2(a)), which has no value for a negative base.
      case POW -> a < 0 ? Double.NaN : StrictMath.pow(a, b);
      case EXP -> StrictMath.exp(a);
      case EXP2 -> StrictMath.pow(2, a);
      case LOG -> StrictMath.log(a);
      case LOG2 -> StrictMath.log(a) / StrictMath.log(2);
      case SIN -> StrictMath.sin(a);
      case COS -> StrictMath.cos(a);
      case TAN -> StrictMath.tan(a);
      case ASIN -> StrictMath.asin(a);
      case ACOS -> StrictMath.acos(a);
      case ATAN -> StrictMath.atan(a);
      case ATAN2 -> StrictMath.atan2(a, b);
      case SINH -> StrictMath.sinh(a);
      case COSH -> StrictMath.cosh(a);
      case TANH -> StrictMath.tanh(a);
      default -> throw new IllegalArgumentException(op + " does not work by component");
    };
  }

  private static double truth(boolean value) {
    return value ? 1 : 0;
  }
}
