package dev.noodler.runtime;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glVertexAttribDivisor;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The record of floats that a material reads for each particle. A reload may change it, so take it
 * from {@link Material#particles} each time that records are written.
 */
public final class ParticleLayout {
  /** Some components of an input, side by side. */
  private record Input(int offset, String components) {}

  private record Attribute(int location, int width, int offset) {}

  private final String shape;
  private final boolean writesNormals;
  private final int stride;
  private final Map<String, Input> inputs = new HashMap<>();
  private final List<Attribute> attributes = new ArrayList<>();

  ParticleLayout(Node json) {
    shape = json.get("shape").text();
    writesNormals = json.find("writes").map(Node::text).equals(Optional.of("normals"));
    stride = json.get("stride").integer();
    for (Node input : json.get("inputs").items()) {
      inputs.put(
          input.get("name").text(),
          new Input(input.get("offset").integer(), input.get("components").text()));
    }
    for (Node slot : json.get("attributes").items()) {
      attributes.add(
          new Attribute(
              slot.get("location").integer(),
              slot.get("type").among(Type.BY_NAME).size(),
              slot.get("offset").integer()));
    }
  }

  /**
   * What to draw for each particle: {@code billboard}, {@code velocity}, {@code mesh} or {@code
   * box}.
   */
  public String shape() {
    return shape;
  }

  /** Whether it is a box that is drawn into a buffer of normals, and not into the picture. */
  public boolean writesNormals() {
    return writesNormals;
  }

  /** How many floats a record has. */
  public int floats() {
    return stride / Float.BYTES;
  }

  /** The names of the inputs that the material reads. */
  public Set<String> inputs() {
    return Collections.unmodifiableSet(inputs.keySet());
  }

  /**
   * Writes one input of one particle, counting from the buffer's start. Only what the material
   * reads is written, so give it all that you have. A component that it reads and you leave out is
   * 0.
   */
  public ParticleLayout put(FloatBuffer records, int particle, String input, float... components) {
    Input read = inputs.get(input);
    if (read != null) {
      int start = particle * floats() + read.offset() / Float.BYTES;
      for (int i = 0; i < read.components().length(); i++) {
        int component = "xyzw".indexOf(read.components().charAt(i));
        records.put(start + i, component < components.length ? components[component] : 0);
      }
    }
    return this;
  }

  /** Makes the bound vertex array read a record for each instance from the start of a buffer. */
  public void attach(int buffer) {
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    for (Attribute each : attributes) {
      glEnableVertexAttribArray(each.location());
      glVertexAttribPointer(each.location(), each.width(), GL_FLOAT, false, stride, each.offset());
      glVertexAttribDivisor(each.location(), 1);
    }
  }
}
