package dev.noodler.codegen.program;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;

/** The object's own space. A {@code w} of 1 marks a point, and one of 0 a vector. */
sealed interface ObjectFrame permits ObjectFrame.OfMesh, ParticleFrame {
  Expr toWorld(Expr value, double w);

  Expr toObject(Expr value, double w);

  /** By the inverse transpose, to any length. */
  Expr normalToWorld(Expr normal);

  Expr normalToObject(Expr normal);

  /** 1, or -1 where the frame mirrors. */
  Expr handedness();

  /** One of the values of the particle whose frame this is. */
  Expr input(ParticleInput input);

  /** The frame that the engine gives a plain mesh, which stands in for one particle. */
  record OfMesh(ProgramBuilder builder) implements ObjectFrame {
    @Override
    public Expr toWorld(Expr value, double w) {
      return builder.transform(EngineUniform.OBJECT_TO_WORLD, value, w);
    }

    @Override
    public Expr toObject(Expr value, double w) {
      return builder.transform(EngineUniform.WORLD_TO_OBJECT, value, w);
    }

    @Override
    public Expr normalToWorld(Expr normal) {
      return byTranspose(EngineUniform.WORLD_TO_OBJECT, normal);
    }

    @Override
    public Expr normalToObject(Expr normal) {
      return byTranspose(EngineUniform.OBJECT_TO_WORLD, normal);
    }

    @Override
    public Expr handedness() {
      return builder.engine(EngineUniform.HANDEDNESS);
    }

    @Override
    public Expr input(ParticleInput input) {
      if (input.equals(ParticleInput.POSITION)) {
        return toWorld(Constant.of(Type.FLOAT3, 0), 1);
      }
      if (!input.equals(ParticleInput.AGE) && !input.equals(ParticleInput.LIFE_FRACTION)) {
        return builder.assemble(input.type(), i -> Constant.of(Type.FLOAT, input.standIn(i, 0)));
      }
      Expr life = Constant.of(Type.FLOAT, ParticleInput.STAND_IN_LIFE);
      Expr fraction =
          builder.op(Op.FRAC, builder.op(Op.DIVIDE, builder.engine(EngineUniform.TIME), life));
      return input.equals(ParticleInput.AGE) ? builder.op(Op.MULTIPLY, fraction, life) : fraction;
    }

    private Expr byTranspose(EngineUniform matrix, Expr vector) {
      return builder.pick(
          builder.apply(
              Op.MATRIX_PRODUCT, Type.FLOAT4, builder.extend(vector, 0), builder.engine(matrix)),
          Swizzle.range(0, 3));
    }
  }
}
