package dev.noodler.codegen.program;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.graph.type.Geometry;
import dev.noodler.graph.type.Space;
import dev.noodler.graph.type.Type;

/** Takes points, vectors and normals from one space to another, by way of the world. */
public final class SpaceConversion {
  private final ProgramBuilder builder;
  private final Surface surface;

  public SpaceConversion(ProgramBuilder builder, Surface surface) {
    this.builder = builder;
    this.surface = surface;
  }

  /** Converts a {@code float3}. It is translated only if it is wanted as a point. */
  public Expr convert(Expr value, Geometry from, Geometry to) {
    boolean point = to.kind() == Geometry.Kind.POINT;
    Geometry.Kind kind = point || from.kind() == Geometry.Kind.POINT ? to.kind() : from.kind();
    return fromWorld(toWorld(value, from.space(), kind), to.space(), kind);
  }

  private Expr toWorld(Expr value, Space space, Geometry.Kind kind) {
    return switch (space) {
      case WORLD -> value;
      case OBJECT, PARTICLE ->
          kind == Geometry.Kind.NORMAL
              ? asLongAs(value, surface.frame.normalToWorld(value))
              : surface.frame.toWorld(value, weight(kind));
      case VIEW -> builder.transform(EngineUniform.VIEW_TO_WORLD, value, weight(kind));
      case TANGENT -> {
        Expr sum =
            kind == Geometry.Kind.POINT ? surface.worldPosition() : Constant.of(Type.FLOAT3, 0);
        for (int i = 0; i < 3; i++) {
          // The bitangent's sign goes on the one coordinate, and not on the three of the axis.
          Expr length =
              i == 1
                  ? builder.op(Op.MULTIPLY, builder.part(value, i), surface.tangentSign())
                  : builder.part(value, i);
          sum =
              builder.op(
                  Op.ADD,
                  sum,
                  builder.op(Op.MULTIPLY, i == 1 ? surface.normalCrossTangent() : axis(i), length));
        }
        yield sum;
      }
    };
  }

  private Expr fromWorld(Expr value, Space space, Geometry.Kind kind) {
    return switch (space) {
      case WORLD -> value;
      case OBJECT, PARTICLE ->
          kind == Geometry.Kind.NORMAL
              ? asLongAs(value, surface.frame.normalToObject(value))
              : surface.frame.toObject(value, weight(kind));
      case VIEW -> builder.transform(EngineUniform.WORLD_TO_VIEW, value, weight(kind));
      case TANGENT -> {
        Expr local =
            kind == Geometry.Kind.POINT
                ? builder.op(Op.SUBTRACT, value, surface.worldPosition())
                : value;
        yield builder.assemble(Type.FLOAT3, i -> surface.dot(axis(i), local));
      }
    };
  }

  /** A normal keeps its length through a frame that scales. */
  private Expr asLongAs(Expr value, Expr turned) {
    Expr direction = Surface.direction(builder, turned);
    return value.is(Op.NORMALIZE)
        ? direction
        : builder.op(Op.MULTIPLY, direction, builder.apply(Op.LENGTH, Type.FLOAT, value));
  }

  private Expr axis(int index) {
    return index == 0
        ? surface.worldTangent()
        : index == 1 ? surface.worldBitangent() : surface.worldNormal();
  }

  private static double weight(Geometry.Kind kind) {
    return kind == Geometry.Kind.POINT ? 1 : 0;
  }
}
