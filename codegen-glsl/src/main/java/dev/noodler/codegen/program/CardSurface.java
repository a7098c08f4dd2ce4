package dev.noodler.codegen.program;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Type;

/** A flat square in a particle's x and y, with nothing of a mesh but its UVs: a sprite. */
sealed class CardSurface extends Surface permits ProjectedSurface {
  final ParticleFrame particle;

  CardSurface(ProgramBuilder builder, RenderState state, Motion motion, ParticleFrame particle) {
    super(builder, state, motion, particle);
    this.particle = particle;
  }

  @Override
  public Expr attribute(Attribute attribute) {
    return switch (attribute) {
      case UV -> super.attribute(attribute);
      case POSITION ->
          builder.shared(
              "corner",
              () ->
                  builder.apply(
                      Op.CONSTRUCT,
                      Type.FLOAT3,
                      builder.op(
                          Op.SUBTRACT, attribute(Attribute.UV), Constant.of(Type.FLOAT, 0.5)),
                      Constant.of(Type.FLOAT, 0)));
      case NORMAL -> Constant.of(Type.FLOAT3, 0, 0, 1);
      case TANGENT -> Constant.of(Type.FLOAT4, 1, 0, 0, 1);
      case COLOR -> Constant.of(Type.FLOAT4, 1);
      case UV1, UV2, UV3, COLOR1, COLOR2 -> Constant.of(attribute.type(), 0);
    };
  }

  @Override
  Expr restingNormal() {
    return particle.axis(2);
  }

  @Override
  public Expr worldNormal() {
    return keepsNormals() ? restingNormal() : super.worldNormal();
  }

  @Override
  public Expr worldTangent() {
    return keepsNormals()
        ? builder.shared(
            "worldTangent", () -> builder.op(Op.MULTIPLY, particle.axis(0), particle.sign(0)))
        : super.worldTangent();
  }

  @Override
  Expr tangentSign() {
    return builder.shared(
        "tangentSign", () -> builder.op(Op.MULTIPLY, particle.sign(0), particle.sign(1)));
  }

  /** A card that a negative size mirrors still shows its front. */
  @Override
  public Expr frontFacing() {
    return Constant.of(true);
  }
}
