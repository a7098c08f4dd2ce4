package dev.noodler.exchange.bundle;

import dev.noodler.codegen.emit.Host;
import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.shader.Bindings;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.ShaderManifest;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.List;

/** What one pass reads, and where: its attributes, uniform blocks, uniforms and particles. */
final class Layouts {
  private static final List<String> BLOCKS = List.of("nd_Engine", "nd_Material");

  /** In bytes. A block is a whole number of these, and so is each column of a matrix. */
  private static final int ROW = 16;

  private Layouts() {}

  static Json.Obj of(Shader shader, Host host) {
    Bindings bindings = Bindings.of(shader.uniforms());
    List<Json> blocks = new ArrayList<>();
    List<Json> uniforms = new ArrayList<>();
    for (int binding = 0; binding < BLOCKS.size(); binding++) {
      List<Uniform> block = bindings.blocks().get(binding);
      List<Integer> offsets = Bindings.offsets(block);
      for (int i = 0; i < block.size(); i++) {
        uniforms.add(
            uniform(block.get(i), host)
                .withAll(at(binding))
                .with("offset", Json.of(offsets.get(i))));
      }
      if (!block.isEmpty()) {
        int last = block.size() - 1;
        blocks.add(
            Json.object()
                .with("name", BLOCKS.get(binding))
                .withAll(at(binding))
                .with("size", Json.of(sizeUpTo(block.get(last), offsets.get(last)))));
      }
    }
    for (int i = 0; i < bindings.textures().size(); i++) {
      uniforms.add(
          uniform(bindings.textures().get(i), host)
              .withAll(at(Bindings.FIRST_VULKAN_TEXTURE + i))
              .with("register", Json.of(i)));
    }
    Json.Obj json =
        Json.object()
            .with(
                "attributes",
                Json.array(shader.attributes().stream().map(each -> attribute(each, host))))
            .with("blocks", new Json.Arr(blocks))
            .with("uniforms", new Json.Arr(uniforms));
    ParticleLayout layout = shader.particles();
    return layout == null ? json : json.with("particles", particles(shader, layout, host));
  }

  private static Json.Obj at(int binding) {
    return Json.object().with("set", Json.of(0)).with("binding", Json.of(binding));
  }

  /** No vector crosses from one row to the next. */
  private static int sizeUpTo(Uniform last, int offset) {
    return ROW
        * (offset / ROW + (last.type() instanceof Type.Matrix matrix ? matrix.columns() : 1));
  }

  private static Json attribute(Attribute attribute, Host host) {
    return Json.object()
        .with("name", host.name(attribute.identifier()))
        .with("type", attribute.type().toString())
        .with("engine", Keywords.of(attribute))
        .with("location", Json.of(attribute.location()))
        .with("semantic", attribute.semantic());
  }

  private static Json.Obj uniform(Uniform uniform, Host host) {
    Json.Obj json =
        Json.object().with("name", uniform.identifier()).with("type", uniform.type().toString());
    if (!(uniform instanceof Uniform.OfParameter own)) {
      return json.with("name", host.name(uniform.identifier()))
          .with("engine", Keywords.of(((Uniform.OfEngine) uniform).source()));
    }
    if (own.isConstant() || !own.implied()) {
      return json.with(own.isConstant() ? "constant" : "parameter", own.name());
    }
    json = json.with("global", own.name());
    return own.parameter() instanceof Parameter.Numeric numeric
        ? json.with("default", Json.of(numeric.value()))
        : json;
  }

  /** As {@code compile} describes them, but under the engine's names. */
  private static Json particles(Shader shader, ParticleLayout layout, Host host) {
    Json.Obj json = (Json.Obj) ShaderManifest.particles(layout, shader.projection());
    List<Json> slots = ((Json.Arr) json.get("attributes").orElseThrow()).items();
    return json.with(
        "attributes",
        Json.array(
            slots.stream()
                .map(Json.Obj.class::cast)
                .map(slot -> slot.with("name", host.name(slot.text("name").orElseThrow())))));
  }
}
