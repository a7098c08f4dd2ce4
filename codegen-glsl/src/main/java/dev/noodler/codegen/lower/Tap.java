package dev.noodler.codegen.lower;

import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.node.NodeDefinition;
import dev.noodler.codegen.program.ProgramBuilder;
import dev.noodler.graph.type.Value;
import java.util.List;

/** The points at which a lowering may take numbers from uniforms. The defaults fold them all. */
interface Tap {
  Tap NONE = new Tap() {};

  /** The constant on an input that has no wire. */
  default Expr constant(ProgramBuilder builder, Site site, int pin, Value value) {
    return new Constant(value);
  }

  /** The alpha below which the material discards. */
  default Expr alphaClip(ProgramBuilder builder, Value least) {
    return new Constant(least);
  }

  /** The outputs of a node that computes them. */
  default List<Expr> compute(Site site, List<Expr> inputs, NodeDefinition.Context context) {
    return ((NodeDefinition.Computed) site.definition).lower(site.node, inputs, context);
  }

  /** Hears that an alpha clip of 0 left no code. */
  default void unclipped(Value least) {}

  /** Hears of a static switch's condition that did not fold. */
  default void steered(Expr condition) {}

  /** Hears of a node that takes part. */
  default void used(Site site) {}

  /** Hears of what goes along a wire. */
  default void carried(Site source, Expr value) {}
}
