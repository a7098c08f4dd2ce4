package dev.noodler.codegen.lower;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one of {@link Showing.Pins} depends on.
 *
 * @param animated whether it reads the time
 * @param shaped whether it reads the mesh's shape, and so says little on a flat square
 */
public record Tile(boolean animated, boolean shaped) {
  private static final Operator TIME = new Operator.ReadEngine(EngineUniform.TIME);
  private static final Set<Operator> SHAPE =
      Set.of(
          new Operator.ReadAttribute(Attribute.POSITION),
          new Operator.ReadAttribute(Attribute.NORMAL),
          new Operator.ReadAttribute(Attribute.TANGENT));

  /** The tile of each of some values of a program. */
  static List<Tile> of(List<Expr> values) {
    Map<Routine, Boolean> readTime = new HashMap<>();
    return values.stream().map(value -> of(value, readTime)).toList();
  }

  private static Tile of(Expr value, Map<Routine, Boolean> readTime) {
    boolean animated = false;
    boolean shaped = false;
    BitSet seen = new BitSet();
    Deque<Expr> stack = new ArrayDeque<>(List.of(value));
    while (!stack.isEmpty()) {
      if (stack.pop() instanceof Apply apply && !seen.get(apply.index())) {
        seen.set(apply.index());
        shaped |= SHAPE.contains(apply.operator());
        animated |=
            apply.operator() instanceof Operator.CallResult call
                ? readsTime(call.routine(), readTime)
                : apply.operator().equals(TIME);
        apply.operands().forEach(stack::push);
      }
    }
    return new Tile(animated, shaped);
  }

  private static boolean readsTime(Routine routine, Map<Routine, Boolean> known) {
    Boolean reads = known.get(routine);
    if (reads == null) {
      reads = routine.body().stream().anyMatch(statement -> readsTime(statement, known));
      known.put(routine, reads);
    }
    return reads;
  }

  private static boolean readsTime(Stmt statement, Map<Routine, Boolean> known) {
    return (statement instanceof Stmt.Invoke invoke && readsTime(invoke.routine(), known))
        || statement.expressions().stream().anyMatch(tree -> readsTime(tree, known))
        || statement.children().stream().anyMatch(child -> readsTime(child, known));
  }

  private static boolean readsTime(Expr tree, Map<Routine, Boolean> known) {
    return tree instanceof Apply apply
        && (apply.operator().equals(TIME)
            || (apply.operator() instanceof Operator.Call call && readsTime(call.routine(), known))
            || apply.operands().stream().anyMatch(operand -> readsTime(operand, known)));
  }
}
