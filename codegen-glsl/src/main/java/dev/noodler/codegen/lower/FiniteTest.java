package dev.noodler.codegen.lower;

import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.simplify.Builder;
import dev.noodler.graph.type.Type;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds NaNs and infinities by their bits. A driver may take floats to be finite, and so fold
 * {@code isnan} to false, but it must leave arithmetic on integers alone.
 */
record FiniteTest(Builder builder) {
  private static final Constant ALL_BUT_SIGN = Constant.of(Type.INT, 0x7fffffff);

  /** Without its sign, a finite float has lower bits than this, and a NaN higher. */
  private static final Constant INFINITY = Constant.of(Type.INT, 0x7f800000);

  /** The vector, or zero if any of it is not finite. */
  Expr orZero(Expr vector) {
    return builder.apply(
        Op.SELECT, vector.type(), fails(largest(vector)), Constant.of(vector.type(), 0), vector);
  }

  /** The colour of {@link Showing.NonFinite}, for float vectors in the order of their making. */
  Expr firstOf(List<Expr> values) {
    Expr place = Constant.of(Type.FLOAT, 0);
    Expr culprit = Constant.of(Type.INT, 0);
    for (int i = values.size() - 1; i >= 0; i--) {
      Expr bits = largest(values.get(i));
      Expr fails = fails(bits);
      place = builder.apply(Op.SELECT, Type.FLOAT, fails, Constant.of(Type.FLOAT, i + 1), place);
      culprit = builder.apply(Op.SELECT, Type.INT, fails, bits, culprit);
    }
    Expr isNan = builder.apply(Op.GREATER, Type.BOOL, culprit, INFINITY);
    return builder.apply(
        Op.CONSTRUCT,
        Type.FLOAT4,
        place,
        builder.apply(Op.CONVERT, Type.FLOAT, isNan),
        Constant.of(Type.FLOAT2, 0, 1));
  }

  private Expr fails(Expr bits) {
    return builder.apply(Op.GREATER_EQUAL, Type.BOOL, bits, INFINITY);
  }

  private Expr largest(Expr vector) {
    return IntStream.range(0, vector.type().size())
        .mapToObj(i -> builder.apply(Op.REINTERPRET, Type.INT, builder.part(vector, i)))
        .map(bits -> builder.op(Op.BIT_AND, bits, ALL_BUT_SIGN))
        .reduce((a, b) -> builder.op(Op.MAX, a, b))
        .orElseThrow();
  }
}
