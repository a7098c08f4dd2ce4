package dev.noodler.codegen.program;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import java.util.function.Supplier;

/** The mesh as nodes see it, before or after the material has moved it. */
public final class Surface {
  /** Keeps the inverse length of a zero vector finite, and squares to a normal float. */
  private static final double TINY_SQUARE = 1e-20;

  /** Gives a zero normal a direction, and is lost in the rounding of any other. */
  private static final Constant NUDGE = Constant.of(Type.FLOAT3, 0, 1e-12, 0);

  private final ProgramBuilder builder;
  private final RenderState state;
  private final Motion motion;

  public Surface(ProgramBuilder builder, RenderState state, Motion motion) {
    this.builder = builder;
    this.state = state;
    this.motion = motion;
  }

  /** What it is drawn with. */
  public RenderState state() {
    return state;
  }

  public Expr attribute(Attribute attribute) {
    String name =
        switch (attribute) {
          case POSITION, NORMAL, TANGENT -> Keywords.of(attribute) + "InObject";
          default -> Keywords.of(attribute);
        };
    return shared(
        name, () -> builder.apply(new Operator.ReadAttribute(attribute), attribute.type()));
  }

  public Expr worldPosition() {
    Expr resting =
        shared(
            "worldPosition",
            () ->
                perVertex(
                    transform(EngineUniform.OBJECT_TO_WORLD, attribute(Attribute.POSITION), 1)));
    Expr moved = motion.position() != null ? motion.position() : resting;
    return motion.displaces()
        ? shared("displacedPosition", () -> perVertex(builder.op(Op.ADD, moved, motion.offset())))
        : resting;
  }

  public Expr objectPosition() {
    return motion.displaces()
        ? shared(
            "objectPosition", () -> transform(EngineUniform.WORLD_TO_OBJECT, worldPosition(), 1))
        : attribute(Attribute.POSITION);
  }

  public Expr clipPosition() {
    return shared(
        "clipPosition",
        () ->
            builder.apply(
                Op.MATRIX_PRODUCT,
                Type.FLOAT4,
                builder.engine(EngineUniform.WORLD_TO_CLIP),
                extend(worldPosition(), 1)));
  }

  /** From (0, 0) at the lower left of the view to (1, 1). */
  public Expr screenPosition() {
    return shared(
        "screenPosition",
        () -> {
          Expr half = Constant.of(Type.FLOAT, 0.5);
          Expr device =
              builder.op(
                  Op.DIVIDE,
                  builder.pick(clipPosition(), Swizzle.range(0, 2)),
                  builder.part(clipPosition(), 3));
          return builder.op(Op.ADD, builder.op(Op.MULTIPLY, device, half), half);
        });
  }

  public Expr objectNormal() {
    return shared(
        "objectNormal",
        () ->
            builder.op(
                Op.NORMALIZE,
                motion.normal() == null
                    ? attribute(Attribute.NORMAL)
                    : transformByTranspose(EngineUniform.OBJECT_TO_WORLD, worldNormal())));
  }

  /**
   * Normalised after interpolation only, so that it is the transform of the object's own normal.
   */
  public Expr worldNormal() {
    Expr moved = motion.normal();
    Expr raw =
        moved == null
            ? restingNormal()
            : shared("movedNormal", () -> perVertex(builder.op(Op.ADD, moved, NUDGE)));
    return shared("worldNormal", () -> builder.op(Op.NORMALIZE, raw));
  }

  /** Made square to the normal again, which neither scale nor interpolation leaves it. */
  public Expr worldTangent() {
    Expr raw =
        shared(
            "meshTangent",
            () ->
                perVertex(
                    turned(
                        transform(
                            EngineUniform.OBJECT_TO_WORLD, xyz(attribute(Attribute.TANGENT)), 0))));
    return shared(
        "worldTangent",
        () ->
            direction(
                builder.op(
                    Op.SUBTRACT,
                    raw,
                    builder.op(Op.MULTIPLY, worldNormal(), dot(worldNormal(), raw)))));
  }

  public Expr worldBitangent() {
    return shared(
        "worldBitangent", () -> builder.op(Op.MULTIPLY, normalCrossTangent(), tangentSign()));
  }

  Expr normalCrossTangent() {
    return shared("normalCrossTangent", () -> builder.op(Op.CROSS, worldNormal(), worldTangent()));
  }

  /** Mirrored UVs turn the bitangent round, and so does a mirrored object. */
  Expr tangentSign() {
    return shared(
        "tangentSign",
        () ->
            perVertex(
                builder.op(
                    Op.MULTIPLY,
                    builder.part(attribute(Attribute.TANGENT), 3),
                    builder.engine(EngineUniform.HANDEDNESS))));
  }

  /** A constant unless both faces are drawn. */
  public Expr frontFacing() {
    return state.cull() == RenderState.Cull.NONE
        ? builder.apply(new Operator.ReadFrontFacing(), Type.BOOL)
        : Constant.of(state.cull() == RenderState.Cull.BACK);
  }

  /** A matrix times a point, where {@code w} is 1, or a vector, where it is 0. */
  Expr transform(EngineUniform matrix, Expr value, double w) {
    return xyz(
        builder.apply(Op.MATRIX_PRODUCT, Type.FLOAT4, builder.engine(matrix), extend(value, w)));
  }

  Expr transformByTranspose(EngineUniform matrix, Expr vector) {
    return xyz(
        builder.apply(Op.MATRIX_PRODUCT, Type.FLOAT4, extend(vector, 0), builder.engine(matrix)));
  }

  /** The vector at unit length, or zero if it has none. */
  Expr direction(Expr vector) {
    return builder.op(
        Op.MULTIPLY,
        vector,
        builder.op(
            Op.RSQRT,
            builder.op(Op.MAX, dot(vector, vector), Constant.of(Type.FLOAT, TINY_SQUARE))));
  }

  Expr dot(Expr a, Expr b) {
    return builder.apply(Op.DOT, Type.FLOAT, a, b);
  }

  private Expr restingNormal() {
    return shared(
        "meshNormal",
        () ->
            perVertex(
                transformByTranspose(EngineUniform.WORLD_TO_OBJECT, attribute(Attribute.NORMAL))));
  }

  /** Turns a tangent along the shortest arc that takes the mesh's normal to the moved one. */
  private Expr turned(Expr tangent) {
    if (motion.normal() == null) {
      return tangent;
    }
    Expr to = direction(motion.normal());
    Expr halfway = direction(builder.op(Op.ADD, direction(restingNormal()), to));
    // That turn is a reflection across the normal, which leaves a tangent alone, and then this one.
    return builder.apply(Op.REFLECT, Type.FLOAT3, tangent, halfway);
  }

  private Expr perVertex(Expr value) {
    return builder.op(Op.PER_VERTEX, value);
  }

  private Expr extend(Expr value, double w) {
    return builder.apply(Op.CONSTRUCT, Type.FLOAT4, value, Constant.of(Type.FLOAT, w));
  }

  private Expr xyz(Expr value) {
    return builder.pick(value, Swizzle.range(0, 3));
  }

  /** Work that belongs to the mesh, and not to the node that happens to need it first. */
  private Expr shared(String name, Supplier<Expr> work) {
    String node = builder.node();
    builder.node("");
    Expr value = builder.named(work.get(), name);
    builder.node(node);
    return value;
  }
}
