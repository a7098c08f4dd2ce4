package dev.noodler.codegen.shader;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.engine.Projection;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.file.StateFormat;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonWriter;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.type.Swizzle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON file that tells an engine how to draw with a shader. */
public final class ShaderManifest {
  private static final int FORMAT = 1;

  private ShaderManifest() {}

  /** The text of {@code STEM.json}. */
  public static String format(Shader shader, String stem) {
    boolean oneFile = shader.files().size() == 1;
    Json.Obj stages = Json.object();
    for (Stage stage : Stage.values()) {
      stages =
          stages.with(
              Keywords.of(stage),
              Json.object()
                  .with("file", stem + "." + shader.file(stage).extension())
                  .with("entryPoint", oneFile ? "main_" + Keywords.of(stage) : "main"));
    }
    Map<Uniform, Json.Obj> places = places(shader);
    Json.Obj root =
        Json.object()
            .with("format", Json.of(FORMAT))
            .with("target", Keywords.of(shader.target()))
            .with("stages", stages)
            .with(
                "attributes",
                Json.array(shader.attributes().stream().map(ShaderManifest::attribute)))
            .with(
                "uniforms",
                Json.array(
                    shader.uniforms().stream()
                        .map(
                            uniform ->
                                uniform(uniform)
                                    .withAll(places.getOrDefault(uniform, Json.object())))))
            .with("state", StateFormat.inFull(shader.state()))
            .with(
                "passes",
                Json.array(
                    Stream.ofNullable(shader.shadow()).map(pass -> Json.of(Shader.SHADOW_PASS))));
    ParticleLayout layout = shader.particles();
    return JsonWriter.document(
        layout == null ? root : root.with("particles", particles(layout, shader.projection())), 2);
  }

  /** Offsets and the stride are in bytes, as a vertex buffer's are. */
  public static Json particles(ParticleLayout layout, @Nullable Projection projection) {
    Json.Obj json = Json.object().with("shape", Keywords.of(layout.shape()));
    return (projection == null ? json : json.with("writes", Keywords.of(projection)))
        .with("stride", Json.of(layout.stride() * Float.BYTES))
        .with("inputs", Json.array(layout.inputs().stream().map(input -> input(input, layout))))
        .with("attributes", Json.array(layout.slots().stream().map(ShaderManifest::slot)));
  }

  /** The components of an input that are read lie side by side. */
  private static Json input(ParticleInput input, ParticleLayout layout) {
    List<ParticleLayout.Field> fields =
        layout.fields().stream().filter(field -> field.input().equals(input)).toList();
    return Json.object()
        .with("name", input.name())
        .with(
            "components",
            new Swizzle(fields.stream().map(ParticleLayout.Field::component).toList()).toString())
        .with("offset", Json.of(fields.get(0).offset() * Float.BYTES));
  }

  private static Json slot(ParticleLayout.Slot slot) {
    return Json.object()
        .with("name", slot.identifier())
        .with("type", slot.type().toString())
        .with("location", Json.of(slot.location()))
        .with("semantic", slot.semantic())
        .with("offset", Json.of(slot.offset() * Float.BYTES));
  }

  private static Json attribute(Attribute attribute) {
    return Json.object()
        .with("name", attribute.identifier())
        .with("type", attribute.type().toString())
        .with("location", Json.of(attribute.location()))
        .with("semantic", attribute.semantic());
  }

  private static Json.Obj uniform(Uniform uniform) {
    Json.Obj json =
        Json.object().with("name", uniform.identifier()).with("type", uniform.type().toString());
    if (!(uniform instanceof Uniform.OfParameter own)) {
      return json.with("engine", Keywords.of(((Uniform.OfEngine) uniform).source()));
    }
    json = json.with(own.implied() ? "global" : "parameter", own.name());
    if (own.parameter() instanceof Parameter.Texture texture) {
      Sampling sampling = texture.sampling();
      return json.with("default", texture.path())
          .with("colorSpace", Keywords.of(sampling.colorSpace()))
          .with("wrap", Keywords.of(sampling.wrap()))
          .with("filter", Keywords.of(sampling.filter()));
    }
    return json.with("default", Json.of(((Parameter.Numeric) own.parameter()).value()));
  }

  /** Each uniform's binding and offset, on the targets that have them. */
  private static Map<Uniform, Json.Obj> places(Shader shader) {
    Map<Uniform, Json.Obj> places = new HashMap<>();
    if (shader.target() != Target.VULKAN && shader.target() != Target.HLSL) {
      return places;
    }
    Bindings bindings = Bindings.of(shader.uniforms());
    for (int number = 0; number < bindings.blocks().size(); number++) {
      List<Uniform> block = bindings.blocks().get(number);
      List<Integer> offsets = Bindings.offsets(block);
      for (int i = 0; i < block.size(); i++) {
        places.put(
            block.get(i),
            Json.object().with("binding", Json.of(number)).with("offset", Json.of(offsets.get(i))));
      }
    }
    int first = shader.target() == Target.VULKAN ? Bindings.FIRST_VULKAN_TEXTURE : 0;
    for (int i = 0; i < bindings.textures().size(); i++) {
      places.put(bindings.textures().get(i), Json.object().with("binding", Json.of(first + i)));
    }
    return places;
  }
}
