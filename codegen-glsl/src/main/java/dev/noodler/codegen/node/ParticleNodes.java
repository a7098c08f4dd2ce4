package dev.noodler.codegen.node;

import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.program.ProgramBuilder;
import dev.noodler.codegen.program.ScenePoint;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Geometry;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes that read the particle that is being drawn. */
final class ParticleNodes {
  static final String CATEGORY = "Particle";

  private ParticleNodes() {}

  static List<NodeDefinition> all() {
    return List.of(
        input(
            "particleAge",
            "Seconds since the particle's birth. On a plain mesh it loops from 0 to 2.",
            ParticleInput.AGE,
            null),
        input(
            "particleLife",
            "How much of its life the particle has lived, from 0 at birth to 1 at death. On a plain mesh it loops every 2 seconds.",
            ParticleInput.LIFE_FRACTION,
            null),
        input(
            "particleSeed",
            "A random number from 0 to 1 that the particle keeps for its life.",
            ParticleInput.SEED,
            null),
        input(
            "particlePosition",
            "The middle of the particle, in world space.",
            ParticleInput.POSITION,
            Geometry.WORLD_POINT),
        input(
            "particleVelocity",
            "How the particle moves, in metres a second, in world space.",
            ParticleInput.VELOCITY,
            Geometry.WORLD_VECTOR),
        input(
            "particleSize",
            "The particle's whole extent along each of its own axes, in metres.",
            ParticleInput.SIZE,
            null),
        input(
            "particleRotation",
            "The particle's pitch, yaw and roll: its turns about x, y and z, in radians.",
            ParticleInput.ROTATION,
            null),
        new SourceNode(
            "particleColor",
            CATEGORY,
            "The colour and alpha that the emitter gives the particle. They show only where they are wired in.",
            List.of(
                pin("rgba", Type.FLOAT4, "", null),
                pin("rgb", Type.FLOAT3, "", null),
                pin("a", Type.FLOAT, "", null)),
            ParticleNodes::color),
        new SourceNode(
            "projectedParticle",
            CATEGORY,
            "Where the opaque scene behind this pixel lies in the particle's box: projectPoint, fed from the depth buffer and the particle.",
            List.of(
                pin(
                    "coords",
                    Type.FLOAT3,
                    "From 0 to 1 across the box, and beyond outside it. Its z runs along the projection, for a soft falloff.",
                    null),
                pin("mask", Type.FLOAT, "1 inside the box, and 0 outside.", null),
                pin(
                    "facing",
                    Type.FLOAT,
                    "1 where the scene faces the projection, and 0 where it lies along it and the picture streaks.",
                    null),
                pin(
                    "normal",
                    Type.FLOAT3,
                    "Of the scene's triangles, found from its depth.",
                    Geometry.WORLD_NORMAL)),
            ParticleNodes::projected),
        new ParticleAttribute());
  }

  private static List<Expr> color(NodeDefinition.Context context) {
    Expr rgba = context.surface().particle(ParticleInput.COLOR);
    return List.of(
        rgba, context.builder().pick(rgba, Swizzle.range(0, 3)), context.builder().part(rgba, 3));
  }

  private static List<Expr> projected(NodeDefinition.Context context) {
    ProgramBuilder builder = context.builder();
    ScenePoint point =
        context.hasScene()
            ? context.surface().scenePoint()
            : ScenePoint.on(builder, context.surface());
    Expr mask = builder.apply(Op.CONVERT, Type.FLOAT, point.isInside(builder));
    return List.of(point.coords(), mask, point.facing(), point.normal());
  }

  private static OutputPin pin(String name, Type type, String help, @Nullable Geometry geometry) {
    return new OutputPin(name, new PinType.Fixed(type), help, geometry);
  }

  private static SourceNode input(
      String name, String help, ParticleInput input, @Nullable Geometry geometry) {
    return SourceNode.of(
        name,
        CATEGORY,
        help,
        new Flow(input.type(), geometry),
        context -> context.surface().particle(input));
  }
}
