package dev.noodler.codegen.emit;

import dev.noodler.codegen.ir.Op;
import org.jspecify.annotations.Nullable;

/** An operator that stands between its operands. */
record Infix(String symbol, Precedence precedence) {
  static final Infix TIMES = new Infix(" * ", Precedence.PRODUCT);

  /** Null for an operation that is written in another way. */
  static @Nullable Infix of(Op op) {
    return switch (op) {
      case ADD -> new Infix(" + ", Precedence.SUM);
      case SUBTRACT -> new Infix(" - ", Precedence.SUM);
      case MULTIPLY -> TIMES;
      case DIVIDE -> new Infix(" / ", Precedence.PRODUCT);
      case AND -> new Infix(" && ", Precedence.AND);
      case OR -> new Infix(" || ", Precedence.OR);
      case BIT_AND -> new Infix(" & ", Precedence.BIT_AND);
      case BIT_OR -> new Infix(" | ", Precedence.BIT_OR);
      case BIT_XOR -> new Infix(" ^ ", Precedence.BIT_XOR);
      case SHIFT_LEFT -> new Infix(" << ", Precedence.SHIFT);
      case SHIFT_RIGHT -> new Infix(" >> ", Precedence.SHIFT);
      case LESS -> new Infix(" < ", Precedence.COMPARISON);
      case LESS_EQUAL -> new Infix(" <= ", Precedence.COMPARISON);
      case GREATER -> new Infix(" > ", Precedence.COMPARISON);
      case GREATER_EQUAL -> new Infix(" >= ", Precedence.COMPARISON);
      case EQUAL -> new Infix(" == ", Precedence.EQUALITY);
      case NOT_EQUAL -> new Infix(" != ", Precedence.EQUALITY);
      default -> null;
    };
  }
}
