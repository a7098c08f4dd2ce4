package dev.noodler.codegen.cost;

import dev.noodler.codegen.ir.Op;
import java.util.ArrayList;
import java.util.List;

/** Which instructions some results need, and which of those become part of another for nothing. */
final class Fusion {
  // What a use can take over from the instruction that it reads, as bits: any product, a constant
  // factor, a constant term, and the turning of a truth into 1 or 0.
  private static final int PRODUCT = 1;
  private static final int FACTOR = 2;
  private static final int TERM = 4;
  private static final int MASK = 8;

  /** The use is on one side of a choice that all pixels make alike. */
  private static final int SKIPPED = 16;

  private final int[] uses;

  /** For each instruction, what all of its uses can take over. */
  private final int[] absorbed;

  /** For each instruction, whether it clamps or scales its own result, and so spares another. */
  private final boolean[] modified;

  private final int[] counts;

  Fusion(List<Instruction> all, List<Instruction> roots) {
    uses = new int[all.size()];
    absorbed = new int[all.size()];
    modified = new boolean[all.size()];
    counts = new int[all.size()];
    roots.forEach(root -> use(root, 0));
    for (int i = all.size() - 1; i >= 0; i--) {
      if (uses[i] > 0) {
        useOperands(all.get(i));
      }
    }
    for (Instruction instruction : all) {
      counts[instruction.index] = isUsed(instruction) ? left(instruction) : 0;
    }
  }

  /** How many of its kind of work an instruction still takes. */
  int count(Instruction instruction) {
    return counts[instruction.index];
  }

  int slots(Instruction instruction) {
    return count(instruction) * instruction.work.slots();
  }

  boolean isUsed(Instruction instruction) {
    return uses[instruction.index] > 0;
  }

  boolean modifiesItsResult(Instruction instruction) {
    return modified[instruction.index];
  }

  boolean isSkippedByAllOrNone(Instruction instruction) {
    return isAbsorbed(instruction, SKIPPED);
  }

  /** How many different uniforms and long constants it reads, with a product that it takes in. */
  int constantsOf(Instruction instruction) {
    List<Instruction> read = new ArrayList<>();
    boolean fuses = instruction.does(Op.ADD);
    for (Instruction operand : instruction.operands) {
      if (fuses && isFused(operand.bare())) {
        read.addAll(operand.bare().operands);
        fuses = false;
      } else {
        read.add(operand);
      }
    }
    // A selection's truth comes by the same way as a constant.
    return (instruction.op == Op.SELECT ? 1 : 0)
        + (int) read.stream().map(Instruction::bare).filter(Fusion::isConstant).distinct().count();
  }

  private static boolean isConstant(Instruction value) {
    if (value.number == null) {
      return value.uniform && value.operands.isEmpty();
    }
    double size = Math.abs(value.number);
    return size != 0 && size != 1 && !isOutputScale(size);
  }

  private void useOperands(Instruction user) {
    int takesOver = absorbs(user) | (absorbed[user.index] & SKIPPED);
    boolean chooses = user.op == Op.SELECT && user.operand(0).uniform;
    for (int i = 0; i < user.operands.size(); i++) {
      use(user.operand(i), chooses && i > 0 ? takesOver | SKIPPED : takesOver);
    }
  }

  private void use(Instruction operand, int takesOver) {
    int index = operand.bare().index;
    absorbed[index] = uses[index]++ == 0 ? takesOver : absorbed[index] & takesOver;
  }

  /** A sum fuses with a product, and constants meet across a chain of sums or of products. */
  private int absorbs(Instruction user) {
    int later = absorbed[user.index];
    if (user.does(Op.ADD)) {
      return PRODUCT | FACTOR | (user.constantOf(Op.ADD) != null ? TERM : later & TERM);
    }
    if (user.does(Op.MULTIPLY)) {
      boolean scales =
          user.constantOf(Op.MULTIPLY) != null || (later & (FACTOR | PRODUCT)) == FACTOR;
      return (scales ? FACTOR : 0) | ((later & PRODUCT) == 0 ? MASK : 0);
    }
    return 0;
  }

  private int left(Instruction instruction) {
    Double factor = instruction.constantOf(Op.MULTIPLY);
    boolean onlyShifts =
        instruction.constantOf(Op.ADD) != null && !isFused(instruction.operand(0).bare());
    if (isFused(instruction)
        || (factor != null && isAbsorbed(instruction, FACTOR))
        || (onlyShifts && isAbsorbed(instruction, TERM))
        || (instruction.isMask() && isAbsorbed(instruction, MASK))
        || joinsThree(instruction)) {
      return 0;
    }
    if (instruction.op == Op.SATURATE || (factor != null && isOutputScale(Math.abs(factor)))) {
      Instruction source = instruction.operand(0).bare();
      boolean free =
          source.op != null
              && (source.work == Work.ARITHMETIC || source.work.isTranscendental())
              && uses[source.index] == 1;
      modified[source.index] |= free;
      return free ? 0 : 1;
    }
    // A sum fuses with only one of two products. It pays for the other, as moving one saves little.
    boolean twoProducts =
        instruction.does(Op.ADD)
            && isOwnProduct(instruction.operand(0))
            && isOwnProduct(instruction.operand(1));
    return instruction.count + (twoProducts ? 1 : 0);
  }

  /** One instruction finds the least or the greatest of three. */
  private boolean joinsThree(Instruction outer) {
    return (outer.op == Op.MIN || outer.op == Op.MAX)
        && outer.operands.stream()
            .anyMatch(inner -> inner.op == outer.op && uses[inner.index] == 1 && count(inner) > 0);
  }

  private boolean isOwnProduct(Instruction term) {
    return isFused(term.bare()) && uses[term.bare().index] == 1;
  }

  private boolean isFused(Instruction instruction) {
    return instruction.does(Op.MULTIPLY) && isAbsorbed(instruction, PRODUCT);
  }

  private boolean isAbsorbed(Instruction instruction, int as) {
    return (absorbed[instruction.index] & as) != 0;
  }

  /** An instruction can halve, double or quadruple its own result. */
  private static boolean isOutputScale(double factor) {
    return factor == 0.5 || factor == 2 || factor == 4;
  }
}
