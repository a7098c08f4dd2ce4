package dev.noodler.codegen.ir;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Swizzle;

/** What an {@link Apply} does. */
public sealed interface Operator
    permits Op, Operator.Pick, Operator.Field, Operator.Call, Operator.CallResult, Operator.Read {
  /** Whether it takes a part of its first operand, and so can stand left of an assignment. */
  default boolean isAccess() {
    return this instanceof Pick || this instanceof Field || this == Op.INDEX;
  }

  /** Components of a vector of at least two. */
  record Pick(Swizzle swizzle) implements Operator {}

  /** A field of a struct. */
  record Field(int index) implements Operator {}

  /** A call of a routine that only returns a value. */
  record Call(Routine routine) implements Operator {}

  /**
   * In a program, one output of a call. Its operands are only the arguments that this output
   * depends on, so each output is staged by itself; those that end up in one stage share one call
   * again.
   *
   * @param output an index into the routine's outputs, or {@link Routine#DISCARD}
   */
  record CallResult(Apply call, int output) implements Operator {
    public Routine routine() {
      return ((Call) call.operator()).routine();
    }
  }

  /** A value from outside the code; it has no operands. */
  sealed interface Read extends Operator {}

  /** A uniform that the engine sets. */
  record ReadEngine(EngineUniform uniform) implements Read {}

  /** A parameter of the material. */
  record ReadParameter(String name) implements Read {}

  /** A uniform that a node brings with it, and that the material does not list. */
  record ReadImplied(String name, Parameter parameter) implements Read {}

  /** An attribute of the vertex. */
  record ReadAttribute(Attribute attribute) implements Read {}

  /** In a program: a value of the particle. */
  record ReadParticle(ParticleInput input) implements Read {}

  /** One packed attribute of the particle, which the vertex stage reads. */
  record ReadSlot(ParticleLayout.Slot slot) implements Read {}

  /** One packed varying, which the vertex stage assigns and the fragment stage reads. */
  record ReadVarying(int slot) implements Read {}

  /** Whether the pixel's triangle faces the camera. */
  record ReadFrontFacing() implements Read {}
}
