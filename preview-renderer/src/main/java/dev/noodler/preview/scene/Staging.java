package dev.noodler.preview.scene;

import dev.noodler.codegen.shader.Shader;
import dev.noodler.effects.model.Effect;
import dev.noodler.graph.model.Parameter;
import java.nio.file.Path;
import java.util.Map;

/**
 * An effect with all that it is drawn with.
 *
 * @param file where the effect is or will be saved; the paths of meshes are relative to it
 * @param looks by the emitter's name; an emitter that has none is simulated, but not drawn
 * @param overdraw whether to show how many layers cover each pixel, instead of their colour
 * @param outlines whether to show projected boxes, and the volumes of emitters and fields
 */
public record Staging(
    Effect effect, Path file, Map<String, Look> looks, boolean overdraw, boolean outlines) {
  /**
   * An emitter's material.
   *
   * @param shader compiled for a particle shape
   * @param folder what the paths of its textures are relative to
   * @param parameters by name, values that replace those the shader was compiled with
   */
  public record Look(Shader shader, Path folder, Map<String, Parameter> parameters) {
    public Look {
      if (shader.particles() == null) {
        throw new IllegalArgumentException("An emitter's shader must be compiled for particles");
      }
      parameters = Map.copyOf(parameters);
    }
  }

  public Staging {
    looks = Map.copyOf(looks);
  }

  public Staging(Effect effect, Path file, Map<String, Look> looks) {
    this(effect, file, looks, false, false);
  }

  public Staging withOverdraw(boolean shown) {
    return new Staging(effect, file, looks, shown, outlines);
  }

  public Staging withOutlines(boolean shown) {
    return new Staging(effect, file, looks, overdraw, shown);
  }
}
