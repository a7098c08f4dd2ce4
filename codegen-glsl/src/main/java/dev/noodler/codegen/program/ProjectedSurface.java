package dev.noodler.codegen.program;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import java.util.List;

/**
 * The scene as a particle's box holds it. The box is drawn only to reach the pixels: nodes see the
 * scene's point, with the box's x and y for its UVs and the box's axes for its tangent space.
 */
final class ProjectedSurface extends CardSurface {
  private final Expr drawnAt;
  private final Expr clipPosition;
  private final ScenePoint point;

  ProjectedSurface(ProgramBuilder builder, RenderState state, ParticleFrame particle) {
    super(builder, state, Motion.NONE, particle);
    List<Expr> box =
        ParticleCode.run(
            builder,
            "boxCorner",
            particle.input(ParticleInput.POSITION),
            particle.input(ParticleInput.SIZE),
            particle.axis(0),
            particle.axis(1),
            particle.axis(2),
            builder.apply(new Operator.ReadAttribute(Attribute.POSITION), Type.FLOAT3));
    Expr corner = builder.shared("onBox", () -> builder.op(Op.PER_VERTEX, box.get(0)));
    drawnAt = toClip(builder, corner);
    clipPosition = ParticleCode.run(builder, "boxClip", drawnAt, box.get(1)).get(0);
    point = builder.unowned(() -> ScenePoint.behind(builder, particle, corner, drawnAt));
  }

  @Override
  public Expr attribute(Attribute attribute) {
    return switch (attribute) {
      case UV -> builder.shared("uv", () -> builder.pick(point.coords(), Swizzle.range(0, 2)));
      case POSITION ->
          builder.shared(
              "positionInBox",
              () -> builder.op(Op.SUBTRACT, point.coords(), Constant.of(Type.FLOAT, 0.5)));
      default -> super.attribute(attribute);
    };
  }

  @Override
  public Expr worldPosition() {
    return point.position();
  }

  @Override
  public Expr clipPosition() {
    return clipPosition;
  }

  @Override
  public Expr screenPosition() {
    return onScreen(builder, drawnAt);
  }

  @Override
  public ScenePoint scenePoint() {
    return point;
  }

  @Override
  public void discardOutside() {
    builder.discardIf(builder.apply(Op.NOT, Type.BOOL, point.isInside(builder)));
  }
}
