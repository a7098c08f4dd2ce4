package dev.noodler.exchange.engine;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.shader.Shader;

/**
 * A part of Noodler's interface that an engine does not supply.
 *
 * @param what completes "this node reads"
 */
public record Lack(Operator.Read read, String what) {
  public static final Lack SCENE_COLOR =
      of(EngineUniform.SCENE_COLOR, "the picture of the scene behind the surface");
  public static final Lack SCENE_DEPTH =
      of(EngineUniform.SCENE_DEPTH, "the depth of the scene behind the surface");

  public static Lack of(EngineUniform uniform, String what) {
    return new Lack(new Operator.ReadEngine(uniform), what);
  }

  public static Lack of(Attribute attribute, String what) {
    return new Lack(new Operator.ReadAttribute(attribute), what);
  }

  boolean isNeededBy(Shader shader) {
    return (read instanceof Operator.ReadEngine engine && shader.reads(engine.uniform()))
        || (read instanceof Operator.ReadAttribute mesh
            && shader.attributes().contains(mesh.attribute()));
  }
}
