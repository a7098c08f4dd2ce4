package dev.noodler.review.advice;

import dev.noodler.codegen.analysis.Ranges;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Parts;
import java.util.List;
import java.util.Optional;

/**
 * An operation that the range analysis cannot prove to give a number.
 *
 * @param operand the value that is at fault
 * @param bounds of the component of it that is
 */
record Hazard(Kind kind, Expr operand, Ranges.Bounds bounds) {
  /** How far below a comparison a value is looked for. */
  private static final int TEST_DEPTH = 3;

  /** What can go wrong. */
  enum Kind {
    NEGATIVE_BASE,
    NEGATIVE_ROOT,
    ZERO_BASE,
    ZERO_BY_ZERO,
    /** An infinity, which the next product with 0 turns into a NaN. */
    BY_ZERO
  }

  static boolean canBe(Apply apply) {
    return (apply.is(Op.POW) || apply.is(Op.SQRT) || apply.is(Op.DIVIDE))
        && Parts.isFloatVector(apply.type());
  }

  static Optional<Hazard> of(Apply apply, Ranges ranges) {
    if (!canBe(apply)) {
      return Optional.empty();
    }
    Expr first = apply.operand(0);
    Expr last = apply.operand(apply.operands().size() - 1);
    List<Ranges.Bounds> firsts = ranges.of(first);
    List<Ranges.Bounds> lasts = ranges.of(last);
    for (int i = 0; i < firsts.size(); i++) {
      Ranges.Bounds a = firsts.get(i);
      Ranges.Bounds b = lasts.get(i);
      if (apply.is(Op.DIVIDE)) {
        if (b.holds(0) && !avoidsZero(last, ranges)) {
          return Optional.of(new Hazard(a.holds(0) ? Kind.ZERO_BY_ZERO : Kind.BY_ZERO, last, b));
        }
      } else if (a.low() < 0) {
        Kind kind = apply.is(Op.POW) ? Kind.NEGATIVE_BASE : Kind.NEGATIVE_ROOT;
        return Optional.of(new Hazard(kind, first, a));
      } else if (apply.is(Op.POW) && a.holds(0) && b.low() <= 0) {
        return Optional.of(new Hazard(Kind.ZERO_BASE, last, b));
      }
    }
    return Optional.empty();
  }

  /** Whether a condition looks at the value that is at fault, and so is taken for its guard. */
  boolean isTestedBy(Expr condition) {
    return mentions(condition, Uses.narrow(operand), TEST_DEPTH)
        || (Uses.narrow(operand) instanceof Apply formula
            && formula.operands().stream()
                .anyMatch(part -> mentions(condition, Uses.narrow(part), TEST_DEPTH)));
  }

  /** A range has no holes, so this knows a guard such as {@code x == 0 ? 1e-6 : x} by its shape. */
  private static boolean avoidsZero(Expr divisor, Ranges ranges) {
    return divisor.core() instanceof Apply choice
        && choice.is(Op.SELECT)
        && choice.operands().stream()
            .skip(1)
            .allMatch(
                side ->
                    ranges.of(side).stream().noneMatch(bounds -> bounds.holds(0))
                        || mentions(choice.operand(0), Uses.narrow(side), TEST_DEPTH));
  }

  private static boolean mentions(Expr whole, Expr part, int depth) {
    Expr core = Uses.narrow(whole);
    return !(part instanceof Constant)
        && (core.equals(part)
            || (depth > 0
                && core instanceof Apply apply
                && apply.operands().stream().anyMatch(each -> mentions(each, part, depth - 1))));
  }
}
