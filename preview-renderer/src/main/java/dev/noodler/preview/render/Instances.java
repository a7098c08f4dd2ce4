package dev.noodler.preview.render;

import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.preview.gl.InstanceBuffer;
import dev.noodler.preview.gl.MeshBuffers;
import java.util.List;
import org.joml.Vector3d;

/** The particles of one draw. Two that are equal hold the same records. */
record Instances(ParticleLayout layout, InstanceBuffer buffer, long revision, int count) {
  Instances(ParticleLayout layout, InstanceBuffer buffer, int count) {
    this(layout, buffer, buffer.revision(), count);
  }

  void draw(MeshBuffers mesh) {
    List<InstanceBuffer.Slot> slots =
        layout.slots().stream()
            .map(slot -> new InstanceBuffer.Slot(slot.location(), slot.offset(), slot.width()))
            .toList();
    buffer.draw(mesh, slots, layout.stride(), count);
  }

  /** One particle's input of three floats, with 0 for any that the layout leaves out. */
  Vector3d read(int index, ParticleInput input, Vector3d into) {
    into.zero();
    for (ParticleLayout.Field field : layout.fields()) {
      if (field.input().equals(input)) {
        into.setComponent(field.component(), buffer.get(index * layout.stride() + field.offset()));
      }
    }
    return into;
  }
}
