package dev.noodler.preview.render;

import dev.noodler.preview.gl.MeshBuffers;
import java.util.Optional;

/**
 * What one draw call covers: a mesh, by itself or once for each particle.
 *
 * @param mirrored whether its transform has reversed the winding of its front faces
 */
record Body(MeshBuffers mesh, Optional<Instances> instances, boolean mirrored) {
  static Body of(MeshBuffers mesh) {
    return new Body(mesh, Optional.empty(), false);
  }

  void draw() {
    instances.ifPresentOrElse(each -> each.draw(mesh), mesh::draw);
  }
}
