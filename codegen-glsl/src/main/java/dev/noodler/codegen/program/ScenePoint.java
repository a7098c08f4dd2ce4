package dev.noodler.codegen.program;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.graph.type.Type;
import java.util.List;

/**
 * The point of the opaque scene that a pixel shows, rebuilt from the depth buffer.
 *
 * @param position in world space
 * @param coords from 0 to 1 across the particle, along each of its axes
 * @param normal of the scene's geometry, in world space, at unit length
 * @param facing the cosine between that and the particle's z
 * @param unbroken the share of each screen derivative that is not a jump to another surface
 */
public record ScenePoint(Expr position, Expr coords, Expr normal, Expr facing, Expr unbroken) {
  private static final Constant HALF = Constant.of(Type.FLOAT, 0.5);

  /** The one on the ray through a point that is drawn, whose clip position is given too. */
  static ScenePoint behind(ProgramBuilder builder, ObjectFrame frame, Expr drawn, Expr clip) {
    Expr screen = Surface.onScreen(builder, clip);
    // The mark keeps all that follows from the depth out of the vertex stage.
    Expr depth =
        builder.shared(
            "sceneDepth",
            () -> builder.op(Op.PER_PIXEL, ParticleCode.run(builder, "sceneDepth", screen).get(0)));
    List<Expr> ray = ParticleCode.run(builder, "viewRay", drawn);
    Expr w = builder.part(clip, 3);
    Expr reach = builder.shared("rayReach", () -> builder.op(Op.DIVIDE, depth, w));
    // The ray goes into the particle's space, and not the point, so that no pixel transforms one.
    Expr start =
        builder.shared(
            "localRayStart", () -> builder.op(Op.ADD, frame.toObject(ray.get(0), 1), HALF));
    Expr along = builder.shared("localRay", () -> frame.toObject(ray.get(1), 0));
    Expr coords = builder.shared("projectedCoords", () -> onRay(builder, start, along, reach));
    List<Expr> surface =
        ParticleCode.run(
            builder,
            "sceneSurface",
            screen,
            depth,
            start,
            builder.shared("rayPerMetre", () -> builder.op(Op.DIVIDE, along, w)),
            coords);
    Expr normal =
        builder.shared(
            "sceneNormal", () -> Surface.direction(builder, frame.normalToWorld(surface.get(1))));
    Expr axis = Surface.direction(builder, frame.toWorld(Constant.of(Type.FLOAT3, 0, 0, 1), 0));
    return new ScenePoint(
        builder.shared("projectedPosition", () -> onRay(builder, ray.get(0), ray.get(1), reach)),
        coords,
        normal,
        builder.apply(Op.DOT, Type.FLOAT, normal, axis),
        surface.get(0));
  }

  /** What a picture of a node shows where there is no scene: the middle of a box, seen head-on. */
  public static ScenePoint on(ProgramBuilder builder, Surface surface) {
    return new ScenePoint(
        surface.worldPosition(),
        builder.apply(Op.CONSTRUCT, Type.FLOAT3, surface.attribute(Attribute.UV), HALF),
        surface.worldNormal(),
        Constant.of(Type.FLOAT, 1),
        Constant.of(Type.FLOAT2, 1));
  }

  /** Whether the particle's box holds it. It does not hold a NaN. */
  public Expr isInside(ProgramBuilder builder) {
    return builder.shared(
        "insideBox",
        () ->
            builder.apply(
                Op.ALL,
                Type.BOOL,
                builder.apply(
                    Op.EQUAL, Type.BOOL.withWidth(3), coords, builder.op(Op.SATURATE, coords))));
  }

  private static Expr onRay(ProgramBuilder builder, Expr start, Expr along, Expr reach) {
    return builder.op(Op.ADD, start, builder.op(Op.MULTIPLY, along, reach));
  }
}
