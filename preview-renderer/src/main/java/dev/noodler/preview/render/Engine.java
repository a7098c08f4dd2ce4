package dev.noodler.preview.render;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.gl.Texture;
import dev.noodler.preview.scene.Shot;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The engine's uniforms during one frame: the shot's own values, and what the passes so far have
 * supplied. Materials and the preview's own shaders read the same ones.
 */
final class Engine {
  private final Shot shot;
  private final Texture white;
  private final Map<EngineUniform, Value> values = new EnumMap<>(EngineUniform.class);
  private final Map<EngineUniform, Supplier<Texture>> textures = new EnumMap<>(EngineUniform.class);
  private final Map<String, UnaryOperator<BoundProgram>> offers = new LinkedHashMap<>();

  /** A picture that no pass has drawn yet is {@code white}, which as a shadow map hides nothing. */
  Engine(Shot shot, Texture white) {
    this.shot = shot;
    this.white = white;
  }

  void supply(EngineUniform uniform, Value value) {
    values.put(uniform, value);
  }

  /** The texture is asked for only if a shader reads it, and then only once. */
  void supply(EngineUniform uniform, Supplier<Texture> texture) {
    textures.put(uniform, texture);
  }

  /** Gives the preview's own shaders more uniforms, which they read where a macro is defined. */
  void offer(String macro, UnaryOperator<BoundProgram> uniforms) {
    offers.put(macro, uniforms);
  }

  /** The macros of all that has been offered. */
  List<String> offered() {
    return List.copyOf(offers.keySet());
  }

  /** The picture that a sampler reads. This may draw. */
  Texture texture(EngineUniform uniform) {
    Texture texture = textures.getOrDefault(uniform, () -> white).get();
    textures.put(uniform, () -> texture);
    return texture;
  }

  /** A copy that differs in one value. */
  Engine with(EngineUniform uniform, Value value) {
    Engine copy = new Engine(shot, white);
    copy.values.putAll(values);
    copy.textures.putAll(textures);
    copy.supply(uniform, value);
    return copy;
  }

  /** Sets the uniforms that a material declares. This may draw, so bind a target afterwards. */
  BoundProgram bind(Material material) {
    return bind(
        material.program(),
        material.shader().uniforms().stream()
            .filter(Uniform.OfEngine.class::isInstance)
            .map(uniform -> ((Uniform.OfEngine) uniform).source())
            .toList());
  }

  /** Sets the uniforms that one of the preview's shaders reads. This too may draw. */
  BoundProgram bind(BoundProgram program) {
    BoundProgram bound = bind(program, List.of(EngineUniform.values()));
    for (UnaryOperator<BoundProgram> uniforms : offers.values()) {
      bound = uniforms.apply(bound);
    }
    return bound;
  }

  private BoundProgram bind(BoundProgram program, List<EngineUniform> uniforms) {
    BoundProgram bound = program;
    for (EngineUniform uniform : uniforms) {
      if (program.program().reads(uniform.identifier())) {
        bound = bound.with(binding(uniform));
      }
    }
    return bound;
  }

  private BoundProgram.Binding binding(EngineUniform uniform) {
    String name = uniform.identifier();
    return shot.engineValue(uniform)
        .<BoundProgram.Binding>map(
            own -> new BoundProgram.Numbers(name, values.getOrDefault(uniform, own)))
        .orElseGet(() -> new BoundProgram.Sampled(name, texture(uniform), 0));
  }
}
