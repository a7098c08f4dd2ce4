package dev.noodler.codegen.split;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.program.Step;
import dev.noodler.graph.type.Type;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Which steps the fragment stage needs, and which of their components. */
final class Usage {
  private final int[] masks;
  private final BitSet movable = new BitSet();
  private final BitSet readByFixedWork = new BitSet();

  Usage(Program program) {
    masks = new int[program.steps().size()];
    program.fragmentRoots().forEach(root -> use(root, all(root.type()), true));
    for (int i = masks.length - 1; i >= 0; i--) {
      if (masks[i] != 0) {
        Step step = program.steps().get(i);
        if (Boundary.mayMove(step)) {
          movable.set(i);
        }
        if (!step.value().is(Op.PER_VERTEX)) {
          boolean fixed = !movable.get(i);
          // A part that nothing reads is still written, and so keeps one component.
          spread(step.value(), masks[i], (operand, read) -> use(operand, Math.max(1, read), fixed));
        }
      }
    }
  }

  /** The indices of the steps that the pixel needs and that the vertex stage can give exactly. */
  IntStream movable() {
    return movable.stream();
  }

  /** Whether a step is a result, or an operand of one that cannot move. */
  boolean isReadByFixedWork(Apply value) {
    return readByFixedWork.get(value.index());
  }

  /** One bit for each component of a vector that is read; any other value is read whole. */
  int mask(Apply value) {
    return masks[value.index()];
  }

  boolean isWhole(Apply value) {
    return mask(value) == all(value.type());
  }

  static int all(Type type) {
    return type instanceof Type.Vector ? (1 << type.size()) - 1 : 1;
  }

  /** Gives each operand with the components of it that those of a result in {@code mask} need. */
  static void spread(Apply value, int mask, ObjIntConsumer<Expr> use) {
    boolean byComponent =
        value.operator() instanceof Op op && (op.isComponentwise() || op.isStageMark());
    boolean joins =
        value.is(Op.CONSTRUCT) && value.type() instanceof Type.Vector && !value.isSplat();
    int first = 0;
    for (int i = 0; i < value.operands().size(); i++) {
      Expr operand = value.operand(i);
      int read = all(operand.type());
      if (value.operator() instanceof Operator.Pick pick) {
        read = 0;
        for (int k = 0; k < pick.swizzle().width(); k++) {
          read |= ((mask >> k) & 1) << pick.swizzle().get(k);
        }
      } else if (joins || (byComponent && operand.type().size() == value.type().size())) {
        read &= mask >> first;
        first += joins ? operand.type().size() : 0;
      }
      use.accept(operand, read);
    }
  }

  private void use(Expr operand, int mask, boolean fixed) {
    if (operand instanceof Apply apply) {
      masks[apply.index()] |= mask;
      if (fixed) {
        readByFixedWork.set(apply.index());
      }
    }
  }
}
