package dev.noodler.codegen.program;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The frame of the particle that is drawn, in which its shape is a unit wide. A sprite is as deep
 * as it is wide.
 */
final class ParticleFrame implements ObjectFrame {
  /** In metres. It keeps the inverse of a size of 0 finite. */
  private static final double SMALLEST = 1e-9;

  private final ProgramBuilder builder;
  private final List<Expr> axes;
  private final Expr center;
  private final Expr size;

  ParticleFrame(ProgramBuilder builder, ParticleShape shape) {
    this.builder = builder;
    center = input(ParticleInput.POSITION);
    Expr whole = input(ParticleInput.SIZE);
    size = shape.isSprite() ? builder.pick(whole, new Swizzle(List.of(0, 1, 0))) : whole;
    String function = Keywords.of(shape) + "Axes";
    axes =
        shape == ParticleShape.VELOCITY
            ? ParticleCode.run(builder, function, center, input(ParticleInput.VELOCITY))
            : ParticleCode.run(builder, function, input(ParticleInput.ROTATION));
  }

  /** At unit length, in world space. */
  Expr axis(int index) {
    return axes.get(index);
  }

  /** -1 where a negative size mirrors an axis, and else 1. */
  Expr sign(int axis) {
    Expr mirrored = builder.apply(Op.LESS, Type.BOOL, builder.part(size, axis), number(0));
    return builder.apply(Op.SELECT, Type.FLOAT, mirrored, number(-1), number(1));
  }

  @Override
  public Expr toWorld(Expr value, double w) {
    Expr sum = w == 0 ? Constant.of(Type.FLOAT3, 0) : center;
    for (int i = 0; i < 3; i++) {
      Expr metres = builder.op(Op.MULTIPLY, builder.part(value, i), builder.part(size, i));
      sum = builder.op(Op.ADD, sum, builder.op(Op.MULTIPLY, axis(i), metres));
    }
    return sum;
  }

  @Override
  public Expr toObject(Expr value, double w) {
    Expr away = w == 0 ? value : builder.op(Op.SUBTRACT, value, center);
    return builder.assemble(Type.FLOAT3, i -> dot(away, inverseAxis(i)));
  }

  @Override
  public Expr normalToWorld(Expr normal) {
    Expr sum = Constant.of(Type.FLOAT3, 0);
    for (int i = 0; i < 3; i++) {
      sum =
          builder.op(Op.ADD, sum, builder.op(Op.MULTIPLY, inverseAxis(i), builder.part(normal, i)));
    }
    return sum;
  }

  @Override
  public Expr normalToObject(Expr normal) {
    return builder.op(Op.MULTIPLY, builder.assemble(Type.FLOAT3, i -> dot(normal, axis(i))), size);
  }

  @Override
  public Expr handedness() {
    return builder.op(Op.MULTIPLY, builder.op(Op.MULTIPLY, sign(0), sign(1)), sign(2));
  }

  @Override
  public Expr input(ParticleInput input) {
    return builder.shared(
        "particle_" + input.name(),
        () -> builder.apply(new Operator.ReadParticle(input), input.type()));
  }

  /** What Cg code gets in place of one of the engine's uniforms that describe the object. */
  Expr inPlaceOf(EngineUniform uniform) {
    if (uniform == EngineUniform.HANDEDNESS) {
      return handedness();
    }
    IntFunction<Expr> row = uniform == EngineUniform.OBJECT_TO_WORLD ? this::row : this::inverseRow;
    return builder.assemble(
        uniform.type(), i -> i < 3 ? row.apply(i) : Constant.of(Type.FLOAT4, 0, 0, 0, 1));
  }

  private Expr row(int index) {
    return builder.assemble(
        Type.FLOAT4,
        i ->
            builder.part(
                i < 3 ? builder.op(Op.MULTIPLY, axis(i), builder.part(size, i)) : center, index));
  }

  private Expr inverseRow(int index) {
    Expr axis = inverseAxis(index);
    return builder.apply(Op.CONSTRUCT, Type.FLOAT4, axis, builder.op(Op.NEGATE, dot(axis, center)));
  }

  private Expr inverseAxis(int index) {
    return builder.shared(
        "inverseAxis" + "XYZ".charAt(index),
        () -> {
          Expr extent = builder.part(size, index);
          Expr empty = builder.apply(Op.EQUAL, Type.BOOL, extent, number(0));
          return builder.op(
              Op.DIVIDE,
              axis(index),
              builder.apply(Op.SELECT, Type.FLOAT, empty, number(SMALLEST), extent));
        });
  }

  private Expr dot(Expr a, Expr b) {
    return builder.apply(Op.DOT, Type.FLOAT, a, b);
  }

  private static Expr number(double value) {
    return Constant.of(Type.FLOAT, value);
  }
}
