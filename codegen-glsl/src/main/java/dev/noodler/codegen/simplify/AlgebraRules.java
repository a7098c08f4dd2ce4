package dev.noodler.codegen.simplify;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Identities of arithmetic and logic. None regroups floats, so rounding stays as written. Like GPU
 * compilers, they take values to be finite: {@code x * 0} is 0.
 */
public final class AlgebraRules {
  private AlgebraRules() {}

  /** The scalar that fills every component of a vector, if one does. */
  public static @Nullable Expr splatOf(Expr vector) {
    if (vector instanceof Constant constant
        && constant.type() instanceof Type.Vector type
        && constant.value().isAll(constant.value().get(0))) {
      return Constant.of(type.withWidth(1), constant.value().get(0));
    }
    return vector instanceof Apply apply && apply.isSplat() ? apply.operand(0) : null;
  }

  static @Nullable Expr simplify(Builder builder, Op op, Type type, List<Expr> operands) {
    Expr same =
        identity(
            op,
            operands.get(0),
            operands.get(Math.min(1, operands.size() - 1)),
            operands.get(operands.size() - 1));
    return same != null ? same : onScalars(builder, op, type, operands);
  }

  private static @Nullable Expr identity(Op op, Expr a, Expr b, Expr c) {
    return switch (op) {
      case ADD -> isAll(a, 0) ? b : isAll(b, 0) ? a : null;
      case OR -> isAll(a, 0) || isAll(b, 1) ? b : isAll(b, 0) || isAll(a, 1) ? a : null;
      case MULTIPLY, AND -> isAll(a, 1) || isAll(b, 0) ? b : isAll(b, 1) || isAll(a, 0) ? a : null;
      case SUBTRACT, SHIFT_LEFT, SHIFT_RIGHT -> isAll(b, 0) ? a : null;
      case DIVIDE -> isAll(b, 1) ? a : null;
      case MIN, MAX -> a.equals(b) ? a : null;
      case LERP -> isAll(c, 0) ? a : isAll(c, 1) ? b : null;
      case SELECT -> isAll(a, 1) || b.equals(c) ? b : isAll(a, 0) ? c : null;
      case NEGATE, NOT, BIT_NOT, TRANSPOSE -> a.is(op) ? ((Apply) a).operand(0) : null;
      case ABS, SATURATE, NORMALIZE, FLOOR, PER_VERTEX, PER_PIXEL -> a.is(op) ? a : null;
      default -> null;
    };
  }

  /** Work on vectors that only repeat scalars is done once, on the scalars. */
  private static @Nullable Expr onScalars(Builder builder, Op op, Type type, List<Expr> operands) {
    if (!op.isComponentwise() || !(type instanceof Type.Vector vector) || vector.width() == 1) {
      return null;
    }
    for (Expr operand : operands) {
      if (operand instanceof Variable || (operand instanceof Apply apply && !apply.isSplat())) {
        return null;
      }
    }
    List<Expr> scalars = new ArrayList<>();
    for (Expr operand : operands) {
      Expr scalar = splatOf(operand);
      if (scalar == null) {
        return null;
      }
      scalars.add(scalar);
    }
    return builder.widen(builder.apply(op, vector.withWidth(1), scalars), vector.width());
  }

  private static boolean isAll(Expr expr, double number) {
    return expr instanceof Constant constant && constant.value().isAll(number);
  }
}
