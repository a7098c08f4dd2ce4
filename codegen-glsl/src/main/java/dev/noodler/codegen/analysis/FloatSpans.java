package dev.noodler.codegen.analysis;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The spans of the operations that {@link Span} leaves open. They hold for real numbers, and not to
 * the last bit of a float, so no loop's bound may rest on them.
 */
final class FloatSpans {
  private static final Span SIGNED_UNIT = Span.of(-1, 1);
  private static final Span NOT_NEGATIVE = Span.of(0, Double.POSITIVE_INFINITY);

  /** Of two unit vectors. Rounding takes it past 1, which is the best known way to a NaN. */
  private static final Span COSINE = Span.of(-1.000001, 1.000001);

  private FloatSpans() {}

  static List<Span> apply(Op op, Apply apply, List<List<Span>> operands) {
    int size = apply.type().size();
    List<Span> a = operands.get(0);
    List<Span> b = operands.get(Math.min(1, operands.size() - 1));
    List<Span> c = operands.get(operands.size() - 1);
    boolean squares = operands.size() == 2 && apply.operand(0).equals(apply.operand(1));
    if (isCosine(apply)) {
      return List.of(COSINE);
    }
    if (isUnitLength(apply)) {
      return Collections.nCopies(size, SIGNED_UNIT);
    }
    // Neither factor is negative or above 3 only if t is from 0 to 1.5, where the curve is in 0..1.
    if (op == Op.MULTIPLY && isHermite(apply) && within(a, 0, 3) && within(b, 0, 3)) {
      return Collections.nCopies(size, Span.of(0, 1));
    }
    if (op.isComponentwise() && apply.type() instanceof Type.Numeric numeric) {
      return IntStream.range(0, size)
          .mapToObj(
              i ->
                  numeric.scalar() == Scalar.FLOAT
                      ? component(op, squares, a.get(i % a.size()), b.get(i), c.get(i))
                      : Span.apply(op, numeric.scalar(), a.get(i % a.size()), b.get(i), c.get(i)))
          .toList();
    }
    return switch (op) {
      case CONSTRUCT ->
          apply.isSplat()
              ? Collections.nCopies(size, a.get(0))
              : operands.stream().flatMap(List::stream).toList();
      case PER_VERTEX, PER_PIXEL -> a;
      case SAMPLE, SAMPLE_BIAS, SAMPLE_LEVEL, SAMPLE_GRADIENT, FETCH ->
          Collections.nCopies(size, a.get(0));
      case TEXTURE_SIZE -> Collections.nCopies(size, Span.of(1, Limits.TEXTURE_SIDE));
      case DOT -> List.of(dot(a, b, squares));
      case LENGTH -> List.of(rising(dot(a, a, true), Math::sqrt));
      case DISTANCE -> {
        List<Span> apart =
            IntStream.range(0, a.size()).mapToObj(i -> sum(a.get(i), negated(b.get(i)))).toList();
        yield List.of(rising(dot(apart, apart, true), Math::sqrt));
      }
      default -> Span.unknown(apply.type());
    };
  }

  /** Whether a value is the dot product of unit vectors, or that with both roots taken at once. */
  private static boolean isCosine(Apply value) {
    if (value.is(Op.DOT)) {
      return value.operands().stream().allMatch(FloatSpans::isUnitLength);
    }
    return value.is(Op.MULTIPLY)
        && value.operand(0) instanceof Apply dot
        && dot.is(Op.DOT)
        && value.operand(1) instanceof Apply root
        && root.is(Op.RSQRT)
        && root.operand(0) instanceof Apply squares
        && squares.is(Op.MULTIPLY)
        && isSquareOf(squares.operand(0), Op.DOT, dot.operand(0))
        && isSquareOf(squares.operand(1), Op.DOT, dot.operand(1));
  }

  /** Whether it is normalised, or {@code v * rsqrt(dot(v, v))} with or without a floor. */
  private static boolean isUnitLength(Expr value) {
    if (!(value instanceof Apply product && product.is(Op.MULTIPLY))) {
      return value.is(Op.NORMALIZE);
    }
    for (int side = 0; side < 2; side++) {
      Expr factor = product.operand(side);
      Expr scalar = factor instanceof Apply wide && wide.isSplat() ? wide.operand(0) : factor;
      if (scalar instanceof Apply root && root.is(Op.RSQRT)) {
        Expr vector = product.operand(1 - side);
        List<Expr> under =
            root.operand(0) instanceof Apply floor && floor.is(Op.MAX)
                ? floor.operands()
                : root.operands();
        return under.stream().anyMatch(each -> isSquareOf(each, Op.DOT, vector));
      }
    }
    return false;
  }

  private static boolean isSquareOf(Expr value, Op product, Expr root) {
    return value instanceof Apply apply
        && apply.is(product)
        && apply.operands().stream().allMatch(root::equals);
  }

  /**
   * Whether a product is {@code t * t * (3 - 2 * t)}, the curve of every smooth step. Taken factor
   * by factor it would seem to reach 3.
   */
  private static boolean isHermite(Apply product) {
    for (int side = 0; side < 2; side++) {
      if (product.operand(side) instanceof Apply fall
          && fall.is(Op.SUBTRACT)
          && isConstant(fall.operand(0), 3)
          && fall.operand(1) instanceof Apply twice
          && twice.is(Op.MULTIPLY)) {
        int two = isConstant(twice.operand(0), 2) ? 0 : 1;
        return isConstant(twice.operand(two), 2)
            && isSquareOf(product.operand(1 - side), Op.MULTIPLY, twice.operand(1 - two));
      }
    }
    return false;
  }

  private static boolean within(List<Span> spans, double low, double high) {
    return spans.stream().allMatch(span -> span.low() >= low && span.high() <= high);
  }

  private static boolean isConstant(Expr value, double number) {
    return value instanceof Constant constant && constant.value().isAll(number);
  }

  private static Span component(Op op, boolean squares, Span a, Span b, Span c) {
    return switch (op) {
      case ADD -> sum(a, b);
      case SUBTRACT -> sum(a, negated(b));
      case MULTIPLY -> squares ? square(a) : product(a, b);
      case DIVIDE -> product(a, reciprocal(b));
      case LERP ->
          c.low() >= 0 && c.high() <= 1
              ? a.union(b)
              : sum(product(a, sum(Span.exactly(1), negated(c))), product(b, c));
      case SQRT -> rising(sound(a), Math::sqrt);
      case RSQRT -> reciprocal(rising(sound(a), Math::sqrt));
      case POW -> power(sound(a), b);
      case EXP -> rising(a, Math::exp);
      case EXP2 -> rising(a, x -> Math.pow(2, x));
      case LOG -> rising(sound(a), Math::log);
      case LOG2 -> rising(sound(a), x -> Math.log(x) / Math.log(2));
      case SIN, COS, TANH, SIGN -> SIGNED_UNIT;
      case ACOS -> Span.of(0, Math.PI);
      case ASIN, ATAN -> Span.of(-Math.PI / 2, Math.PI / 2);
      case ATAN2 -> Span.of(-Math.PI, Math.PI);
      default -> Span.apply(op, Scalar.FLOAT, a, b, c);
    };
  }

  private static Span dot(List<Span> a, List<Span> b, boolean squares) {
    return IntStream.range(0, a.size())
        .mapToObj(i -> squares ? square(a.get(i)) : product(a.get(i), b.get(i)))
        .reduce(FloatSpans::sum)
        .orElseThrow();
  }

  private static Span power(Span base, Span exponent) {
    return rising(product(rising(base, Math::log), exponent), Math::exp);
  }

  /** The part that a root or a logarithm is defined on. */
  private static Span sound(Span a) {
    return a.high() < 0 ? NOT_NEGATIVE : Span.of(Math.max(0, a.low()), a.high());
  }

  private static Span reciprocal(Span a) {
    if (a.low() >= 0) {
      // Math.abs keeps a negative zero from turning an end round.
      return Span.of(1 / Math.abs(a.high()), 1 / Math.abs(a.low()));
    }
    return a.high() <= 0 ? negated(reciprocal(negated(a))) : Span.ANY;
  }

  private static Span square(Span a) {
    return rising(Span.apply(Op.ABS, Scalar.FLOAT, a, a, a), x -> x * x);
  }

  private static Span product(Span a, Span b) {
    DoubleSummaryStatistics corners =
        DoubleStream.of(
                times(a.low(), b.low()),
                times(a.low(), b.high()),
                times(a.high(), b.low()),
                times(a.high(), b.high()))
            .summaryStatistics();
    return Span.of(corners.getMin(), corners.getMax());
  }

  /** An infinite end stands for numbers without limit, each of which 0 takes to 0. */
  private static double times(double x, double y) {
    return x == 0 || y == 0 ? 0 : x * y;
  }

  private static Span sum(Span a, Span b) {
    return Span.apply(Op.ADD, Scalar.FLOAT, a, b, b);
  }

  private static Span negated(Span a) {
    return Span.of(-a.high(), -a.low());
  }

  private static Span rising(Span a, DoubleUnaryOperator f) {
    return Span.of(f.applyAsDouble(a.low()), f.applyAsDouble(a.high()));
  }
}
