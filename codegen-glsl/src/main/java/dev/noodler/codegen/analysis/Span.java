package dev.noodler.codegen.analysis;

import dev.noodler.codegen.eval.CgMath;
import dev.noodler.codegen.ir.Op;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** The least and the most that one scalar can be, or the fact that it may have no value. */
record Span(double low, double high, boolean assigned) {
  static final Span ANY = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);
  static final Span UNASSIGNED =
      new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

  static Span of(double low, double high) {
    return low <= high ? new Span(low, high, true) : ANY;
  }

  static Span exactly(double value) {
    return of(value, value);
  }

  static List<Span> of(Value value) {
    return Arrays.stream(value.toArray()).mapToObj(Span::exactly).toList();
  }

  /** Every scalar of a type, of which nothing is known. */
  static List<Span> unknown(Type type) {
    boolean unsigned = type instanceof Type.Numeric numeric && numeric.scalar() == Scalar.UINT;
    return Collections.nCopies(type.size(), unsigned ? of(0, Double.POSITIVE_INFINITY) : ANY);
  }

  static List<Span> union(List<Span> a, List<Span> b) {
    return a.equals(b)
        ? a
        : IntStream.range(0, a.size()).mapToObj(i -> a.get(i).union(b.get(i))).toList();
  }

  boolean isExact() {
    return low == high;
  }

  boolean isTrue() {
    return low > 0;
  }

  boolean isFalse() {
    return low == 0 && high == 0;
  }

  Span union(Span other) {
    return new Span(
        Math.min(low, other.low), Math.max(high, other.high), assigned && other.assigned);
  }

  /** The span of one component of an operation whose result is of this kind. */
  static Span apply(Op op, Scalar result, Span a, Span b, Span c) {
    Span span = bounds(op, result, a, b, c);
    // An integer that may leave its 32 bits may wrap to anything.
    boolean wraps = result.isInteger() && (outside(result, span.low) || outside(result, span.high));
    return wraps ? ANY : span;
  }

  private static boolean outside(Scalar kind, double bound) {
    return Double.isFinite(bound) && kind.fit(bound) != bound;
  }

  private static Span bounds(Op op, Scalar result, Span a, Span b, Span c) {
    return switch (op) {
      case NEGATE -> of(-a.high, -a.low);
      case ADD ->
          of(
              result == Scalar.FLOAT ? (float) (a.low + b.low) : a.low + b.low,
              result == Scalar.FLOAT ? (float) (a.high + b.high) : a.high + b.high);
      case SUBTRACT -> bounds(Op.ADD, result, a, of(-b.high, -b.low), c);
      case MULTIPLY -> corners(a, b, (x, y) -> x * y);
      case DIVIDE -> b.low > 0 ? truncated(result, corners(a, b, (x, y) -> x / y)) : ANY;
      case MIN -> corners(a, b, Math::min);
      case MAX -> corners(a, b, Math::max);
      case CLAMP -> corners(corners(a, b, Math::max), c, Math::min);
      case SATURATE -> bounds(Op.CLAMP, result, a, exactly(0), exactly(1));
      case LERP -> c.low >= 0 && c.high <= 1 ? a.union(b) : ANY;
      case ABS -> of(Math.max(0, Math.max(a.low, -a.high)), Math.max(-a.low, a.high));
      case FLOOR, CEIL, ROUND, TRUNC -> of(Math.floor(a.low), Math.ceil(a.high));
      case FRAC, STEP, SMOOTHSTEP -> of(0, 1);
      case BIT_AND -> b.low >= 0 ? of(0, b.high) : a.low >= 0 ? of(0, a.high) : ANY;
      case CONVERT ->
          result == Scalar.BOOL
              ? truth(a.low > 0 || a.high < 0, a.isFalse())
              : result == Scalar.UINT && a.low < 0 ? ANY : truncated(result, a);
      case SELECT -> a.isTrue() ? b : a.isFalse() ? c : b.union(c);
      default -> logic(op, a, b);
    };
  }

  private static Span logic(Op op, Span a, Span b) {
    return switch (op) {
      case LESS -> truth(a.high < b.low, a.low >= b.high);
      case LESS_EQUAL -> truth(a.high <= b.low, a.low > b.high);
      case GREATER -> logic(Op.LESS, b, a);
      case GREATER_EQUAL -> logic(Op.LESS_EQUAL, b, a);
      case EQUAL -> truth(false, a.high < b.low || b.high < a.low);
      case NOT_EQUAL -> truth(a.high < b.low || b.high < a.low, false);
      case NOT -> truth(a.isFalse(), a.isTrue());
      case AND -> truth(a.isTrue() && b.isTrue(), a.isFalse() || b.isFalse());
      case OR -> truth(a.isTrue() || b.isTrue(), a.isFalse() && b.isFalse());
      default -> ANY;
    };
  }

  private static Span truth(boolean always, boolean never) {
    return of(always ? 1 : 0, never ? 0 : 1);
  }

  private static Span truncated(Scalar result, Span span) {

    return result.isInteger() ? of(CgMath.trunc(span.low), CgMath.trunc(span.high)) : span;
  }

  /** The span of a function that is monotonic in each operand. */
  private static Span corners(Span a, Span b, DoubleBinaryOperator f) {
    double[] values = {
      f.applyAsDouble(a.low, b.low),
      f.applyAsDouble(a.low, b.high),
      f.applyAsDouble(a.high, b.low),
      f.applyAsDouble(a.high, b.high)
    };
    return of(Arrays.stream(values).min().orElseThrow(), Arrays.stream(values).max().orElseThrow());
  }
}
