package dev.noodler.codegen.engine;

import dev.noodler.graph.type.Type;
import java.util.List;

/**
 * The record of floats that a shader takes for each particle. It holds only what the shader reads.
 *
 * @param fields one for each float, in order
 * @param slots the attributes that carry the record, which advance once for each instance
 */
public record ParticleLayout(ParticleShape shape, List<Field> fields, List<Slot> slots) {
  /** One component of an input, and its place in the record, in floats. */
  public record Field(ParticleInput input, int component, int offset) {}

  /**
   * An attribute that holds {@code width} floats of the record, from {@code offset} on.
   *
   * @param location in GLSL; it is none that the shader takes from the mesh
   * @param semantic in Cg and HLSL
   */
  public record Slot(String identifier, int location, String semantic, int offset, int width) {
    public Type.Vector type() {
      return Type.FLOAT.withWidth(width);
    }
  }

  public ParticleLayout {
    fields = List.copyOf(fields);
    slots = List.copyOf(slots);
  }

  /** How many floats a record has. */
  public int stride() {
    return fields.size();
  }

  /** The inputs of which it holds some component. */
  public List<ParticleInput> inputs() {
    return fields.stream().map(Field::input).distinct().toList();
  }
}
