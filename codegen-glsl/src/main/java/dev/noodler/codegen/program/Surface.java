package dev.noodler.codegen.program;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import org.jspecify.annotations.Nullable;

/** The mesh or the particle as nodes see it, before or after the material has moved it. */
public sealed class Surface permits CardSurface {
  /** Keeps the inverse length of a zero vector finite, and squares to a normal float. */
  private static final double TINY_SQUARE = 1e-20;

  /** Gives a zero normal a direction, and is lost in the rounding of any other. */
  private static final Constant NUDGE = Constant.of(Type.FLOAT3, 0, 1e-12, 0);

  final ProgramBuilder builder;
  final ObjectFrame frame;
  private final RenderState state;
  private final Motion motion;

  Surface(ProgramBuilder builder, RenderState state, Motion motion, ObjectFrame frame) {
    this.builder = builder;
    this.state = state;
    this.motion = motion;
    this.frame = frame;
  }

  /**
   * The surface of a particle of some shape, or with null of a plain mesh. From here on, the code
   * that the builder runs takes that to be the object.
   */
  public static Surface of(
      ProgramBuilder builder, RenderState state, Motion motion, @Nullable ParticleShape shape) {
    if (shape == null) {
      return new Surface(builder, state, motion, new ObjectFrame.OfMesh(builder));
    }
    ParticleFrame frame = builder.unowned(() -> new ParticleFrame(builder, shape));
    Surface surface =
        switch (shape) {
          case BILLBOARD, VELOCITY -> new CardSurface(builder, state, motion, frame);
          case MESH -> new Surface(builder, state, motion, frame);
          case BOX -> builder.unowned(() -> new ProjectedSurface(builder, state, frame));
        };
    Expr unbroken = shape == ParticleShape.BOX ? surface.scenePoint().unbroken() : null;
    builder.meanings(new ParticleMeanings(builder, frame, unbroken));
    return surface;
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
    return builder.shared(
        name, () -> builder.apply(new Operator.ReadAttribute(attribute), attribute.type()));
  }

  public Expr worldPosition() {
    Expr resting =
        builder.shared(
            "worldPosition", () -> perVertex(frame.toWorld(attribute(Attribute.POSITION), 1)));
    Expr moved = motion.position() != null ? motion.position() : resting;
    return motion.displaces()
        ? builder.shared(
            "displacedPosition", () -> perVertex(builder.op(Op.ADD, moved, motion.offset())))
        : resting;
  }

  public Expr objectPosition() {
    return motion.displaces()
        ? builder.shared("objectPosition", () -> frame.toObject(worldPosition(), 1))
        : attribute(Attribute.POSITION);
  }

  public Expr clipPosition() {
    return toClip(builder, worldPosition());
  }

  /** From (0, 0) at the lower left of the view to (1, 1). */
  public Expr screenPosition() {
    return onScreen(builder, clipPosition());
  }

  /** A value of the particle. A plain mesh is one that lives over and over. */
  public Expr particle(ParticleInput input) {
    return frame.input(input);
  }

  /** The opaque scene behind this point. */
  public ScenePoint scenePoint() {
    return builder.unowned(
        () -> ScenePoint.behind(builder, frame, worldPosition(), clipPosition()));
  }

  /** Discards the pixels that are drawn and are no part of the surface. A mesh has none. */
  public void discardOutside() {}

  public Expr objectNormal() {
    return builder.shared(
        "objectNormal",
        () ->
            builder.op(
                Op.NORMALIZE,
                motion.normal() == null
                    ? attribute(Attribute.NORMAL)
                    : frame.normalToObject(worldNormal())));
  }

  /**
   * Normalised after interpolation only, so that it is the transform of the object's own normal.
   */
  public Expr worldNormal() {
    Expr moved = motion.normal();
    Expr raw =
        moved == null
            ? restingNormal()
            : builder.shared("movedNormal", () -> perVertex(builder.op(Op.ADD, moved, NUDGE)));
    return builder.shared("worldNormal", () -> builder.op(Op.NORMALIZE, raw));
  }

  /** Made square to the normal again, which neither scale nor interpolation leaves it. */
  public Expr worldTangent() {
    Expr raw =
        builder.shared(
            "meshTangent",
            () -> perVertex(turned(frame.toWorld(xyz(attribute(Attribute.TANGENT)), 0))));
    return builder.shared(
        "worldTangent",
        () ->
            direction(
                builder,
                builder.op(
                    Op.SUBTRACT,
                    raw,
                    builder.op(Op.MULTIPLY, worldNormal(), dot(worldNormal(), raw)))));
  }

  public Expr worldBitangent() {
    return builder.shared(
        "worldBitangent", () -> builder.op(Op.MULTIPLY, normalCrossTangent(), tangentSign()));
  }

  Expr normalCrossTangent() {
    return builder.shared(
        "normalCrossTangent", () -> builder.op(Op.CROSS, worldNormal(), worldTangent()));
  }

  /** Mirrored UVs turn the bitangent round, and so does a mirrored object. */
  Expr tangentSign() {
    return builder.shared(
        "tangentSign",
        () ->
            perVertex(
                builder.op(
                    Op.MULTIPLY,
                    builder.part(attribute(Attribute.TANGENT), 3),
                    frame.handedness())));
  }

  /** A constant unless both faces are drawn. */
  public Expr frontFacing() {
    return state.cull() == RenderState.Cull.NONE
        ? builder.apply(new Operator.ReadFrontFacing(), Type.BOOL)
        : Constant.of(state.cull() == RenderState.Cull.BACK);
  }

  static Expr toClip(ProgramBuilder builder, Expr position) {
    return builder.shared(
        "clipPosition",
        () ->
            builder.apply(
                Op.MATRIX_PRODUCT,
                Type.FLOAT4,
                builder.engine(EngineUniform.WORLD_TO_CLIP),
                builder.extend(position, 1)));
  }

  static Expr onScreen(ProgramBuilder builder, Expr clip) {
    return builder.shared(
        "screenPosition",
        () -> {
          Expr half = Constant.of(Type.FLOAT, 0.5);
          Expr device =
              builder.op(Op.DIVIDE, builder.pick(clip, Swizzle.range(0, 2)), builder.part(clip, 3));
          return builder.op(Op.ADD, builder.op(Op.MULTIPLY, device, half), half);
        });
  }

  /** The vector at unit length, or zero if it has none. */
  static Expr direction(ProgramBuilder builder, Expr vector) {
    Expr square = builder.apply(Op.DOT, Type.FLOAT, vector, vector);
    return builder.op(
        Op.MULTIPLY,
        vector,
        builder.op(Op.RSQRT, builder.op(Op.MAX, square, Constant.of(Type.FLOAT, TINY_SQUARE))));
  }

  /** Whether the material leaves its normals as they are. */
  boolean keepsNormals() {
    return motion.normal() == null;
  }

  Expr dot(Expr a, Expr b) {
    return builder.apply(Op.DOT, Type.FLOAT, a, b);
  }

  Expr restingNormal() {
    return builder.shared(
        "meshNormal", () -> perVertex(frame.normalToWorld(attribute(Attribute.NORMAL))));
  }

  /** Turns a tangent along the shortest arc that takes the mesh's normal to the moved one. */
  private Expr turned(Expr tangent) {
    if (motion.normal() == null) {
      return tangent;
    }
    Expr to = direction(builder, motion.normal());
    Expr halfway = direction(builder, builder.op(Op.ADD, direction(builder, restingNormal()), to));
    // That turn is a reflection across the normal, which leaves a tangent alone, and then this one.
    return builder.apply(Op.REFLECT, Type.FLOAT3, tangent, halfway);
  }

  private Expr perVertex(Expr value) {
    return builder.op(Op.PER_VERTEX, value);
  }

  private Expr xyz(Expr value) {
    return builder.pick(value, Swizzle.range(0, 3));
  }
}
