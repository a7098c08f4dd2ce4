package dev.noodler.codegen.program;

import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.graph.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What nodes' code means on particles. The object is the particle, and in a projected material a
 * derivative does not reach across a depth edge, so neither does the choice of a mip level.
 *
 * @param unbroken that of the {@link ScenePoint}, or null unless the material is projected
 */
record ParticleMeanings(ProgramBuilder builder, ParticleFrame frame, @Nullable Expr unbroken)
    implements Meanings {
  @Override
  public boolean changes(Routine routine) {
    return routine.traits().has(Traits.Trait.READS_OBJECT)
        || (unbroken != null && routine.traits().has(Traits.Trait.NEEDS_NEIGHBOURS));
  }

  @Override
  public @Nullable Expr of(Operator operator, Type type, List<Expr> operands) {
    if (operator instanceof Operator.ReadEngine read && read.uniform().describesObject()) {
      return frame.inPlaceOf(read.uniform());
    }
    if (unbroken == null || !(operator instanceof Op op) || !op.needsNeighbours()) {
      return null;
    }
    Expr varying = operands.get(op.isDerivative() ? 0 : 1);
    // What the vertex stage could work out owes nothing to the depth.
    if (!builder.isPixelOnly(varying)) {
      return null;
    }
    if (op.isDerivative()) {
      return derivative(op, varying, unbroken);
    }
    Expr scale =
        op == Op.SAMPLE_BIAS
            ? builder.op(Op.MULTIPLY, unbroken, builder.op(Op.EXP2, operands.get(2)))
            : unbroken;
    return builder.apply(
        Op.SAMPLE_GRADIENT,
        type,
        operands.get(0),
        varying,
        derivative(Op.DDX, varying, scale),
        derivative(Op.DDY, varying, scale));
  }

  private Expr derivative(Op along, Expr value, Expr scale) {
    return builder.op(
        Op.MULTIPLY, builder.op(along, value), builder.part(scale, along == Op.DDX ? 0 : 1));
  }
}
