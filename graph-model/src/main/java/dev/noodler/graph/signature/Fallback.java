package dev.noodler.graph.signature;

import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;

/** What an input reads when the graph gives it nothing. */
public sealed interface Fallback {
  /** For a pin that names no default: zero, the identity matrix, or for a texture nothing. */
  static Fallback neutral(Type type) {
    if (type instanceof Type.Sampler) {
      return new Required();
    }
    return new Constant(
        Literal.of(
            Value.generate(
                type,
                i ->
                    type instanceof Type.Matrix matrix
                            && i / matrix.columns() == i % matrix.columns()
                        ? 1
                        : 0)));
  }

  /** A fixed value. */
  record Constant(Literal literal) implements Fallback {}

  /** The first output of a node of this type with its own defaults, such as {@code uv}. */
  record FromNode(String type) implements Fallback {}

  /** What another input of the same node reads. */
  record SameAs(String pin) implements Fallback {}

  /** True if the graph gives another input of the same node a wire or a value. */
  record Given(String pin) implements Fallback {}

  /** A uniform that every material with this node has, without listing it as a parameter. */
  record Implied(String name, Parameter parameter) implements Fallback {}

  /** Nothing: the pin must be wired. */
  record Required() implements Fallback {}
}
