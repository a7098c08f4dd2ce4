package dev.noodler.game;

import dev.noodler.runtime.Engine;
import dev.noodler.runtime.Material;
import dev.noodler.runtime.Pass;
import org.joml.Matrix4fc;

/** A mesh with a material, somewhere. */
record Prop(Mesh mesh, Material material, Matrix4fc place) {
  void draw(Engine engine, Pass pass) {
    engine.object(place);
    material.draw(pass, mesh::draw);
  }

  /**
   * Whether it needs a picture of what is behind it, or is mixed with that. An edit may change
   * this.
   */
  boolean isSeenThrough() {
    return material.isBlended()
        || material.reads("nd_sceneColor")
        || material.reads("nd_sceneDepth");
  }
}
