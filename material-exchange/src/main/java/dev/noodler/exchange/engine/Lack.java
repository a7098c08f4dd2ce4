package dev.noodler.exchange.engine;

import dev.noodler.codegen.engine.EngineUniform;

/**
 * A part of Noodler's interface that an engine does not supply.
 *
 * @param what completes "this node reads"
 */
public record Lack(EngineUniform uniform, String what) {
  public static final Lack SCENE_COLOR =
      new Lack(EngineUniform.SCENE_COLOR, "the picture of the scene behind the surface");
  public static final Lack SCENE_DEPTH =
      new Lack(EngineUniform.SCENE_DEPTH, "the depth of the scene behind the surface");
}
