package dev.noodler.codegen.shader;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.file.StateFormat;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonWriter;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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
    Json root =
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
    return JsonWriter.document(root, 2);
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
