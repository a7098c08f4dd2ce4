package dev.noodler.codegen.cost;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.eval.Operations;
import dev.noodler.codegen.ir.Op;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes instructions, and folds and shares them as drivers do. That goes further than the
 * simplifier, which sees whole vectors and never regroups. It only sets prices: no code comes of
 * it.
 */
final class Instructions {
  /** The owner of an instruction that several steps ask for, and so none of them saves. */
  private static final int SHARED = -1;

  /** Stands for all steps that cannot move. */
  static final int FIXED = -2;

  private static final Set<Op> COMPARISONS = EnumSet.range(Op.LESS, Op.NOT_EQUAL);
  private static final Set<Op> FUNCTIONS = EnumSet.range(Op.ABS, Op.TANH);

  private record Key(Op op, Work work, List<Instruction> operands) {}

  private final List<Instruction> all = new ArrayList<>();
  private final Map<Key, Instruction> known = new HashMap<>();
  private final Map<Long, Instruction> numbers = new HashMap<>();
  private int[] owners = new int[64];
  private int step;
  private final Site outermost = Site.outermost();
  private Site site = outermost;

  List<Instruction> all() {
    return all;
  }

  /** The index of the step that asked for an instruction, or less than 0 if no step saves it. */
  int owner(Instruction instruction) {
    return owners[instruction.index];
  }

  /** Puts the instructions that follow down to a step, or to {@link #FIXED}. */
  void begin(int stepIndex) {
    step = stepIndex;
  }

  Site site() {
    return site;
  }

  /** Puts the instructions that follow in another place. */
  void moveTo(Site next) {
    site = next;
  }

  Instruction number(double value) {
    // Round numbers differ only in their high bits, which a hash table would all but ignore.
    return numbers.computeIfAbsent(
        Long.reverse(Double.doubleToLongBits(value)) * 0x9E37_79B9_7F4A_7C15L,
        key ->
            append(
                new Instruction(
                    all.size(), null, List.of(), Work.FREE, 0, outermost, value, true)));
  }

  Instruction input(Work work, boolean uniform) {
    return append(new Instruction(all.size(), null, List.of(), work, 1, site, null, uniform));
  }

  /** An input that is there from the start, in whichever block it is first read. */
  Instruction given(Work work, boolean uniform) {
    Site start = outermost.of(site.node());
    return append(new Instruction(all.size(), null, List.of(), work, 1, start, null, uniform));
  }

  /** A value of which only its cost and what it needs are known. */
  Instruction opaque(Work work, int count, List<Instruction> operands) {
    return append(null, work, count, operands);
  }

  Instruction negate(Instruction a) {
    if (a.number != null) {
      return number(-a.number);
    }
    return a.op == Op.NEGATE ? a.operand(0) : of(Op.NEGATE, Work.FREE, a);
  }

  Instruction subtract(Instruction a, Instruction b) {
    return add(a, negate(b));
  }

  Instruction add(Instruction a, Instruction b) {
    if (a.number != null) {
      return b.number != null ? number(a.number + b.number) : add(b, a);
    }
    Double inner = a.constantOf(Op.ADD);
    if (b.number != null && inner != null) {
      return add(a.operand(0), number(inner + b.number));
    }
    Instruction rest = cancelled(a, b);
    rest = rest != null ? rest : cancelled(b, a);
    if (rest != null) {
      return rest;
    }
    if (unscaled(a).index == unscaled(b).index) {
      return multiply(unscaled(a), number(scale(a) + scale(b)));
    }
    return b.is(0) ? a : commuted(Op.ADD, a, b);
  }

  Instruction multiply(Instruction a, Instruction b) {
    if (a.number != null) {
      return b.number != null ? number(a.number * b.number) : multiply(b, a);
    }
    if (a.op == Op.NEGATE || b.op == Op.NEGATE) {
      Instruction product = multiply(a.unsigned(), b.unsigned());
      return a.op == b.op ? product : negate(product);
    }
    Double inner = a.constantOf(Op.MULTIPLY);
    if (b.number != null && inner != null) {
      return multiply(a.operand(0), number(inner * b.number));
    }
    return b.is(0) ? b : b.is(1) ? a : b.is(-1) ? negate(a) : commuted(Op.MULTIPLY, a, b);
  }

  Instruction divide(Instruction a, Instruction b) {
    return multiply(a, reciprocal(b));
  }

  Instruction reciprocal(Instruction a) {
    if (a.number != null) {
      return number(1 / a.number);
    }
    if (a.op == Op.SQRT || a.op == Op.RSQRT) {
      return of(a.op == Op.SQRT ? Op.RSQRT : Op.SQRT, Work.TRANSCENDENTAL, a.operand(0));
    }
    return of(Op.DIVIDE, Work.TRANSCENDENTAL, a);
  }

  /** One of two values; {@code work} is free for truths, which the scalar unit keeps. */
  Instruction select(Work work, Instruction test, Instruction then, Instruction otherwise) {
    if (test.is(1) || then.index == otherwise.index) {
      return then;
    }
    if (work == Work.FREE && then.is(1) && otherwise.is(0)) {
      return test;
    }
    return test.is(0) ? otherwise : of(Op.SELECT, work, test, then, otherwise);
  }

  Instruction of(Op op, Work work, Instruction... operands) {
    return of(op, work, 1, operands);
  }

  /** Any other operation; with one operand, {@code DIVIDE} is the reciprocal. */
  Instruction of(Op op, Work work, int count, Instruction... operands) {
    boolean constant = true;
    boolean fixed = false;
    for (Instruction operand : operands) {
      constant &= operand.number != null;
      fixed |= operand.number == null && owner(operand) == FIXED;
    }
    if (constant) {
      return number(folded(op, operands));
    }
    List<Instruction> list = List.of(operands);
    if (fixed && step == FIXED) {
      // Most of a large shader, and no step that moves could share it.
      return append(op, work, count, list);
    }
    // What was worked out in a branch or a loop is not to be had after it.
    Instruction made =
        known.compute(
            new Key(op, work, list),
            (key, old) ->
                old != null && old.site.block().isOpen() ? old : append(op, work, count, list));
    owners[made.index] = owner(made) == step ? step : SHARED;
    return made;
  }

  /** What is left of a sum when one of its terms is taken away again, if that is what happens. */
  private static @Nullable Instruction cancelled(Instruction sum, Instruction term) {
    for (int i = 0; sum.does(Op.ADD) && i < 2; i++) {
      if (sum.operand(i).unsigned().index == term.unsigned().index
          && sum.operand(i).op != term.op) {
        return sum.operand(1 - i);
      }
    }
    return null;
  }

  /** Only comparisons and functions of floats are worked out, for their 0 and 1 fold further. */
  private static double folded(Op op, Instruction[] operands) {
    List<Value> values =
        Arrays.stream(operands).map(each -> Value.floats(requireNonNull(each.number))).toList();
    boolean compares = COMPARISONS.contains(op);
    return (compares || FUNCTIONS.contains(op)) && values.stream().allMatch(Value::isFinite)
        ? Operations.apply(op, compares ? Type.BOOL : Type.FLOAT, values).get(0)
        : Double.NaN;
  }

  /** A value without its sign and its constant factor. */
  private static Instruction unscaled(Instruction a) {
    return a.unsigned().constantOf(Op.MULTIPLY) != null ? a.unsigned().operand(0) : a.unsigned();
  }

  private static double scale(Instruction a) {
    Double factor = a.unsigned().constantOf(Op.MULTIPLY);
    return (a.op == Op.NEGATE ? -1 : 1) * (factor == null ? 1 : factor);
  }

  /** A constant comes last, and other operands in their order, so that equal results are one. */
  private Instruction commuted(Op op, Instruction a, Instruction b) {
    return b.number != null || a.index < b.index
        ? of(op, Work.ARITHMETIC, a, b)
        : of(op, Work.ARITHMETIC, b, a);
  }

  private Instruction append(@Nullable Op op, Work work, int count, List<Instruction> operands) {
    boolean uniform = true;
    for (int i = 0; i < operands.size(); i++) {
      uniform &= operands.get(i).uniform;
    }
    return append(new Instruction(all.size(), op, operands, work, count, site, null, uniform));
  }

  private Instruction append(Instruction made) {
    if (made.index == owners.length) {
      owners = Arrays.copyOf(owners, 2 * made.index);
    }
    owners[made.index] = step;
    all.add(made);
    return made;
  }
}
