package dev.noodler.review.advice;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.program.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which steps of a program matter, and which steps use each. */
final class Uses {
  private final Program program;
  private final BitSet live = new BitSet();
  private final Map<Integer, List<Apply>> users = new HashMap<>();

  Uses(Program program) {
    this(program, program.roots().stream());
  }

  /** For the part that some values need. */
  Uses(Program program, Stream<Expr> roots) {
    this.program = program;
    applies(roots).forEach(root -> live.set(root.index()));
    for (int i = live.length() - 1; i >= 0; i = live.previousSetBit(i - 1)) {
      Apply user = program.steps().get(i).value();
      for (Apply operand : applies(user.operands().stream()).toList()) {
        live.set(operand.index());
        users.computeIfAbsent(operand.index(), index -> new ArrayList<>()).add(user);
      }
    }
  }

  static Stream<Apply> applies(Stream<Expr> values) {
    return values.filter(Apply.class::isInstance).map(Apply.class::cast);
  }

  /** Whether one step does something itself, or in what it calls. */
  static boolean has(Apply step, Traits.Trait trait) {
    if (step.operator() instanceof Operator.CallResult result) {
      return result.routine().traits().has(trait);
    }
    return step.operator() instanceof Op op
        && switch (trait) {
          case DERIVES -> op.isDerivative();
          case NEEDS_NEIGHBOURS -> op.needsNeighbours();
          case READS_OUTSIDE -> op.readsTexture();
          case DISCARDS -> op == Op.DISCARD_IF;
          default -> false;
        };
  }

  /** The scalar that a value is widened from, or else the value. */
  static Expr narrow(Expr value) {
    return value instanceof Apply apply && apply.isSplat() ? apply.operand(0) : value;
  }

  /** The steps that matter, in order. */
  Stream<Step> steps() {
    return live.stream().mapToObj(program.steps()::get);
  }

  boolean isLive(Apply value) {
    return live.get(value.index());
  }

  List<Apply> of(Apply value) {
    return users.getOrDefault(value.index(), List.of());
  }

  /** Tells whether a value comes, by any way, to a step of some kind. */
  Predicate<Expr> reaching(Predicate<Step> kind) {
    BitSet ends = new BitSet();
    BitSet reaches = new BitSet();
    for (int i = live.length() - 1; i >= 0; i = live.previousSetBit(i - 1)) {
      Step step = program.steps().get(i);
      ends.set(i, kind.test(step));
      reaches.set(
          i,
          of(step.value()).stream()
              .anyMatch(user -> ends.get(user.index()) || reaches.get(user.index())));
    }
    return value -> value instanceof Apply apply && reaches.get(apply.index());
  }
}
