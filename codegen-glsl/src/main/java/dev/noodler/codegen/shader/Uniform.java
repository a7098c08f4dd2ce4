package dev.noodler.codegen.shader;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;

/** A uniform that a shader reads. Those that it does not read are not declared. */
public sealed interface Uniform {
  /** Its name in the shader. */
  String identifier();

  Type type();

  /** One that the engine sets. */
  record OfEngine(EngineUniform source) implements Uniform {
    @Override
    public String identifier() {
      return source.identifier();
    }

    @Override
    public Type type() {
      return source.type();
    }
  }

  /**
   * A parameter of the material, under the name that the artist gave it.
   *
   * @param implied whether a node or the library's lighting brought it, and the material does not
   *     list it
   */
  record OfParameter(String identifier, String name, Parameter parameter, boolean implied)
      implements Uniform {
    public OfParameter(String identifier, String name, Parameter parameter) {
      this(identifier, name, parameter, false);
    }

    @Override
    public Type type() {
      return parameter.type();
    }

    /** Whether it is a constant that differs among the materials of one program. */
    public boolean isConstant() {
      return implied && isConstant(name);
    }

    /** Such a name is {@code node.pin}, which no Cg global can be. */
    public static boolean isConstant(String impliedName) {
      return impliedName.indexOf('.') >= 0;
    }
  }
}
