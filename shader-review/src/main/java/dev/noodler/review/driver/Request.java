package dev.noodler.review.driver;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.shader.Bindings;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that the driver is told of a shader for the {@code vulkan} target. Blending, culling and the
 * depth test are fixed functions on these chips, and change no code.
 */
public record Request(
    String vertex, String fragment, int textures, List<Input> inputs, boolean disassemble) {
  /** A vertex attribute of {@code width} floats. */
  public record Input(int location, int width, boolean perInstance) {}

  public Request {
    inputs = List.copyOf(inputs);
  }

  /** The mesh has every attribute, but for those whose locations a particle's record takes. */
  public static Request of(Shader shader, boolean disassemble) {
    if (shader.target() != Target.VULKAN) {
      throw new IllegalArgumentException("Only Vulkan's shaders are measured: " + shader.target());
    }
    Map<Integer, Input> inputs = new TreeMap<>();
    for (Attribute each : Attribute.values()) {
      inputs.put(each.location(), new Input(each.location(), each.type().width(), false));
    }
    ParticleLayout particles = shader.particles();
    if (particles != null) {
      for (ParticleLayout.Slot slot : particles.slots()) {
        inputs.put(slot.location(), new Input(slot.location(), slot.width(), true));
      }
    }
    return new Request(
        shader.file(Stage.VERTEX).text(),
        shader.file(Stage.FRAGMENT).text(),
        Bindings.of(shader.uniforms()).textures().size(),
        List.copyOf(inputs.values()),
        disassemble);
  }

  public void write(DataOutput out) throws IOException {
    Texts.write(out, vertex);
    Texts.write(out, fragment);
    out.writeInt(textures);
    out.writeInt(inputs.size());
    for (Input input : inputs) {
      out.writeInt(input.location());
      out.writeInt(input.width());
      out.writeBoolean(input.perInstance());
    }
    out.writeBoolean(disassemble);
  }

  public static Request read(DataInput in) throws IOException {
    String vertex = Texts.read(in);
    String fragment = Texts.read(in);
    int textures = in.readInt();
    List<Input> inputs = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      inputs.add(new Input(in.readInt(), in.readInt(), in.readBoolean()));
    }
    return new Request(vertex, fragment, textures, inputs, in.readBoolean());
  }
}
