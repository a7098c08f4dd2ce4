package dev.noodler.exchange.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.ShaderManifest;
import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.exchange.format.Output;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Parameter;
import java.util.List;

/** Describes one pass of a program: what it reads, and its files for each target. */
final class Passes {
  private Passes() {}

  /** The shaders are one pass for each target, and all read the same. */
  static Json.Obj describe(List<Shader> shaders, Output output) {
    Shader any = shaders.get(0);
    Json.Obj targets = Json.object();
    for (Shader shader : shaders) {
      targets = targets.with(Keywords.of(shader.target()), stages(shader, output));
    }
    Json.Obj pass =
        Json.object()
            .with("attributes", Json.array(any.attributes().stream().map(Passes::attribute)))
            .with("uniforms", Json.array(any.uniforms().stream().map(Passes::uniform)));
    ParticleLayout layout = any.particles();
    return (layout == null
            ? pass
            : pass.with("particles", ShaderManifest.particles(layout, any.projection())))
        .with("shaders", targets);
  }

  private static Json stages(Shader shader, Output output) {
    Json.Obj stages = Json.object();
    for (Stage stage : Stage.values()) {
      ShaderText text = shader.file(stage);
      stages =
          stages.with(
              Keywords.of(stage),
              Json.object()
                  .with(
                      "file",
                      output.add(
                          "shaders/" + Keywords.of(shader.target()),
                          "",
                          text.extension(),
                          text.text().getBytes(UTF_8)))
                  .with(
                      "entryPoint",
                      shader.files().size() == 1 ? "main_" + Keywords.of(stage) : "main"));
    }
    return stages;
  }

  private static Json attribute(Attribute attribute) {
    return Json.object()
        .with("name", attribute.identifier())
        .with("type", attribute.type().toString())
        .with("engine", Keywords.of(attribute))
        .with("location", Json.of(attribute.location()))
        .with("semantic", attribute.semantic());
  }

  private static Json uniform(Uniform uniform) {
    Json.Obj json =
        Json.object().with("name", uniform.identifier()).with("type", uniform.type().toString());
    if (!(uniform instanceof Uniform.OfParameter own)) {
      return json.with("engine", Keywords.of(((Uniform.OfEngine) uniform).source()));
    }
    if (own.isConstant() || !own.implied()) {
      return json.with(own.isConstant() ? "constant" : "parameter", own.name());
    }
    json = json.with("global", own.name());
    return own.parameter() instanceof Parameter.Numeric numeric
        ? json.with("default", Json.of(numeric.value()))
        : json;
  }
}
