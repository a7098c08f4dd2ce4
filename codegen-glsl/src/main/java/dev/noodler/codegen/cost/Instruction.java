package dev.noodler.codegen.cost;

import dev.noodler.codegen.ir.Op;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One scalar operation of a stage's work, as a driver would see it. It is itself only. */
final class Instruction {
  /** Its place among all instructions, which is after its operands. */
  final int index;

  /** Null for a number, an input, and the result of a call. */
  final @Nullable Op op;

  final List<Instruction> operands;

  final Work work;

  /** How many of that work it takes, where it cannot be made part of another instruction. */
  final int count;

  final Site site;

  /** Null unless it is a constant; NaN for a constant whose value was not worked out. */
  final @Nullable Double number;

  /** Whether it is the same for all pixels of a draw, which a sample at a fixed place is too. */
  final boolean uniform;

  Instruction(
      int index,
      @Nullable Op op,
      List<Instruction> operands,
      Work work,
      int count,
      Site site,
      @Nullable Double number,
      boolean uniform) {
    this.uniform = uniform;
    this.index = index;
    this.op = op;
    this.operands = operands;
    this.work = work;
    this.count = count;
    this.site = site;
    this.number = number;
  }

  Instruction operand(int position) {
    return operands.get(position);
  }

  boolean is(double value) {
    return number != null && number == value;
  }

  /** Whether it is that operation on floats. */
  boolean does(Op arithmetic) {
    return op == arithmetic && work == Work.ARITHMETIC;
  }

  /** Whether it turns a truth into 1 or 0. */
  boolean isMask() {
    return op == Op.SELECT && operand(1).is(1) && operand(2).is(0);
  }

  /** The constant that a sum or product ends with, if this is that operation and has one. */
  @Nullable Double constantOf(Op sumOrProduct) {
    return does(sumOrProduct) ? operand(1).number : null;
  }

  /** Without its negation, which any instruction can do to an operand. */
  Instruction unsigned() {
    return op == Op.NEGATE ? operand(0) : this;
  }

  /** Without its absolute value too, which is just as free. */
  Instruction bare() {
    Instruction bare = this;
    while (bare.op == Op.NEGATE || bare.op == Op.ABS) {
      bare = bare.operand(0);
    }
    return bare;
  }
}
