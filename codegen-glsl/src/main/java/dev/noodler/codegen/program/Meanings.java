package dev.noodler.codegen.program;

import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.graph.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives some operations of nodes' code another meaning, as they are written out. */
interface Meanings {
  /** Changes nothing. */
  Meanings AS_WRITTEN = new Meanings() {};

  /** Whether a routine has such an operation, and so must be written out where it can be. */
  default boolean changes(Routine routine) {
    return false;
  }

  /** What stands for an operation, or null if it means what it says. */
  default @Nullable Expr of(Operator operator, Type type, List<Expr> operands) {
    return null;
  }
}
