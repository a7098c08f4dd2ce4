package dev.noodler.codegen.shader;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.engine.Projection;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.RenderState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A compiled material. Its fragment stage writes linear colour and alpha to one target.
 *
 * @param files the vertex and then the fragment file, or one file that holds both stages
 * @param shadow the pass that gives only its depth, if it casts a shadow
 * @param particles what it takes for each instance, if it draws particles; its shadow takes the
 *     same
 * @param projection what it writes, if it is projected
 */
public record Shader(
    Target target,
    List<ShaderText> files,
    List<Attribute> attributes,
    List<Uniform> uniforms,
    RenderState state,
    @Nullable Shader shadow,
    @Nullable ParticleLayout particles,
    @Nullable Projection projection) {
  /** The name of the shadow pass in files. */
  public static final String SHADOW_PASS = "shadow";

  public Shader {
    files = List.copyOf(files);
    attributes = List.copyOf(attributes);
    uniforms = List.copyOf(uniforms);
  }

  /** One for a plain mesh that casts no shadow. */
  public Shader(
      Target target,
      List<ShaderText> files,
      List<Attribute> attributes,
      List<Uniform> uniforms,
      RenderState state) {
    this(target, files, attributes, uniforms, state, null, null, null);
  }

  public Shader withShadow(Shader pass) {
    return new Shader(target, files, attributes, uniforms, state, pass, particles, projection);
  }

  /** The same code, with other values for the parameters of this pass. */
  public Shader withValues(Function<Uniform.OfParameter, Parameter> value) {
    List<Uniform> set = new ArrayList<>(uniforms);
    set.replaceAll(
        uniform ->
            uniform instanceof Uniform.OfParameter own
                ? new Uniform.OfParameter(
                    own.identifier(), own.name(), value.apply(own), own.implied())
                : uniform);
    return new Shader(target, files, attributes, set, state, shadow, particles, projection);
  }

  /** Whether it reads one of the engine's uniforms. */
  public boolean reads(EngineUniform uniform) {
    return uniforms.contains(new Uniform.OfEngine(uniform));
  }

  /** Whether it reads the picture or the depth of what is opaque. */
  public boolean readsScene() {
    return reads(EngineUniform.SCENE_COLOR) || reads(EngineUniform.SCENE_DEPTH);
  }

  /** The file that holds a stage. */
  public ShaderText file(Stage stage) {
    return files.get(stage == Stage.VERTEX ? 0 : files.size() - 1);
  }

  /** Whether the picture changes with time, as it also does when its particle ages. */
  public boolean isAnimated() {
    return reads(EngineUniform.TIME)
        || (particles != null
            && (particles.inputs().contains(ParticleInput.AGE)
                || particles.inputs().contains(ParticleInput.LIFE_FRACTION)));
  }
}
