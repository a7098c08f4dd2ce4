package dev.noodler.exchange.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.codegen.emit.Host;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;
import dev.noodler.exchange.format.Output;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.RenderState;
import dev.noodler.review.driver.Spirv;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the shaders of one program's passes, and describes them. */
final class Passes {
  private final Host host;
  private final Output output;
  private final List<Diagnostic> problems = new ArrayList<>();

  Passes(Host host, Output output) {
    this.host = host;
    this.output = output;
  }

  /** By the name of the pass. The shaders are the program's for each target. */
  Result<Json.Obj> describe(List<Shader> shaders) {
    Map<String, Json> passes = new LinkedHashMap<>();
    passes.put("main", pass(shaders));
    List<Shader> bare = shaders.stream().flatMap(each -> Stream.ofNullable(each.shadow())).toList();
    if (!bare.isEmpty()) {
      Json.Obj pass = pass(bare);
      if (hidesWhatIsBehind(shaders.get(0).state())) {
        passes.put("depth", pass);
      }
      passes.put(Shader.SHADOW_PASS, pass);
    }
    return Result.unlessErrors(problems, () -> new Json.Obj(passes));
  }

  /** For any other material, laying its depth down first would change the picture. */
  private static boolean hidesWhatIsBehind(RenderState state) {
    return state.depthWrite()
        && (state.depthTest() == RenderState.DepthTest.LESS
            || state.depthTest() == RenderState.DepthTest.LESS_EQUAL);
  }

  /** Every target reads the same. */
  private Json.Obj pass(List<Shader> shaders) {
    Json.Obj targets = Json.object();
    for (Shader shader : shaders) {
      Json.Obj stages = Json.object();
      for (Stage stage : Stage.values()) {
        stages = stages.with(Keywords.of(stage), stage(shader, stage));
      }
      targets = targets.with(Keywords.of(shader.target()), stages);
    }
    return Layouts.of(shaders.get(0), host).with("shaders", targets);
  }

  private Json stage(Shader shader, Stage stage) {
    ShaderText text = shader.file(stage);
    String folder = "shaders/" + Keywords.of(shader.target());
    Json.Obj json =
        Json.object()
            .with("file", output.add(folder, "", text.extension(), text.text().getBytes(UTF_8)))
            .with("entryPoint", shader.files().size() == 1 ? "main_" + Keywords.of(stage) : "main");
    if (shader.target() != Target.VULKAN) {
      return json;
    }
    Result<byte[]> module = Spirv.compile(text.text(), stage);
    problems.addAll(module.diagnostics());
    return module
        .value()
        .map(words -> json.with("spirv", output.add(folder, "", text.extension() + ".spv", words)))
        .orElse(json);
  }
}
