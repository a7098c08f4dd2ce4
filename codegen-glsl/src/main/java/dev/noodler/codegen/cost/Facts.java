package dev.noodler.codegen.cost;

import dev.noodler.codegen.ir.Op;
import java.util.List;

/**
 * What a driver can prove of a value that the pixel computes, and cannot of a varying: that it is
 * the same for all pixels, and its sign. By the first a branch skips its other side and integers go
 * to the scalar unit. By the second a comparison disappears with all that fed it.
 */
final class Facts {
  // The signs that a value may have besides zero, as bits.
  private static final int POSITIVE = 1;
  private static final int NEGATIVE = 2;
  private static final int EITHER = POSITIVE | NEGATIVE;

  private final int[] signs;
  private final boolean[] signMatters;
  private final boolean[] steers;

  /** {@code steering} are the values that decide a branch or a loop, or become integers. */
  Facts(List<Instruction> all, List<Instruction> steering) {
    signs = new int[all.size()];
    signMatters = new boolean[all.size()];
    steers = new boolean[all.size()];
    all.forEach(instruction -> signs[instruction.index] = signOf(instruction));
    steering.forEach(argument -> steers[argument.index] = argument.uniform);
    for (int i = all.size() - 1; i >= 0; i--) {
      Instruction instruction = all.get(i);
      boolean needsSigns = signMatters[i] || isDecided(instruction);
      for (int k = 0; (needsSigns || steers[i]) && k < instruction.operands.size(); k++) {
        int operand = instruction.operand(k).index;
        signMatters[operand] |= needsSigns && signs[operand] != EITHER;
        steers[operand] |= steers[i];
      }
    }
  }

  /** Whether work that stays would get dearer if this value came as a varying. */
  boolean areReliedOn(Instruction value) {
    // Folding may have led a use past a sign or a constant, to the value beneath it.
    Instruction at = value;
    while (!signMatters[at.index] && !steers[at.index]) {
      if (at.op != Op.NEGATE
          && at.constantOf(Op.ADD) == null
          && at.constantOf(Op.MULTIPLY) == null) {
        return false;
      }
      at = at.operand(0);
    }
    return at.number == null;
  }

  private boolean isDecided(Instruction test) {
    boolean compares =
        test.op == Op.LESS
            || test.op == Op.LESS_EQUAL
            || test.op == Op.GREATER
            || test.op == Op.GREATER_EQUAL;
    return compares && (sign(test, 0) | flipped(sign(test, 1))) != EITHER;
  }

  private int signOf(Instruction value) {
    if (value.number != null) {
      return value.number == 0
          ? 0
          : value.number > 0 ? POSITIVE : value.number < 0 ? NEGATIVE : EITHER;
    }
    if (value.op == null) {
      return EITHER;
    }
    int a = sign(value, 0);
    int b = sign(value, value.operands.size() - 1);
    return switch (value.op) {
      case ABS, SATURATE, FRAC, SQRT, RSQRT, EXP2 -> POSITIVE;
      case FLOOR, CEIL, TRUNC, SIGN, DIVIDE -> a;
      case NEGATE -> flipped(a);
      case ADD -> a | b;
      case MULTIPLY ->
          value.operand(0).index == value.operand(1).index
              ? POSITIVE
              : ((a & POSITIVE) != 0 ? b : 0) | ((a & NEGATIVE) != 0 ? flipped(b) : 0);
      case MAX -> ((a | b) & POSITIVE) | (a & b & NEGATIVE);
      case MIN -> ((a | b) & NEGATIVE) | (a & b & POSITIVE);
      case SELECT -> sign(value, 1) | b;
      default -> EITHER;
    };
  }

  private int sign(Instruction user, int operand) {
    return signs[user.operand(operand).index];
  }

  private static int flipped(int sign) {
    return sign == POSITIVE ? NEGATIVE : sign == NEGATIVE ? POSITIVE : sign;
  }
}
