package dev.noodler.codegen.ir;

import dev.noodler.graph.type.Type;

/** A value. In a routine expressions are trees; in a program they are shared, and form a graph. */
public sealed interface Expr permits Constant, Variable, Apply {
  Type type();

  /** Whether this is an application of that operation. */
  default boolean is(Op op) {
    return this instanceof Apply apply && apply.operator() == op;
  }

  /** The value that this is a part or a widening of, at any depth, or else itself. */
  default Expr core() {
    Expr core = this;
    while (core instanceof Apply apply && (apply.isSplat() || apply.operator().isAccess())) {
      core = apply.operand(0);
    }
    return core;
  }
}
