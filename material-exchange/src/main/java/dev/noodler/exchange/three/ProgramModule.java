package dev.noodler.exchange.three;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.exchange.engine.OwnUniforms;
import dev.noodler.exchange.format.Output;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonWriter;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The module of one program: its passes' code, and the identifiers of its uniforms. */
final class ProgramModule {
  static final String FILE = "file";
  static final String GLOBALS = "globals";

  private ProgramModule() {}

  /** Writes it, and gives its file and the globals of the library's lighting that it reads. */
  static Json.Obj write(Compilation compiled, Output output) {
    Shader shader = compiled.shader();
    boolean vertexLights =
        !Collections.disjoint(compiled.engineReads(Stage.VERTEX), Refusals.LIGHTS);
    List<Uniform.OfParameter> own = OwnUniforms.of(shader);
    List<Uniform.OfParameter> globals =
        own.stream().filter(uniform -> uniform.implied() && !uniform.isConstant()).toList();
    Json.Obj module =
        Json.object()
            .with("parameters", identifiers(own.stream().filter(uniform -> !uniform.implied())))
            .with("constants", identifiers(own.stream().filter(Uniform.OfParameter::isConstant)))
            .with(GLOBALS, identifiers(globals.stream()))
            .with("main", pass(shader).with("vertexLights", Json.of(vertexLights)));
    if (shader.shadow() != null) {
      module = module.with(Shader.SHADOW_PASS, pass(shader.shadow()));
    }
    String text = "export default " + JsonWriter.document(module, 3);
    return Json.object()
        .with(FILE, output.add("programs", "", "js", text.getBytes(UTF_8)))
        .with(
            GLOBALS,
            Json.array(globals.stream().map(each -> Slots.of(each.name(), each.parameter()))));
  }

  private static Json identifiers(Stream<Uniform.OfParameter> uniforms) {
    return Json.array(uniforms.map(each -> texts(Stream.of(each.name(), each.identifier()))));
  }

  private static Json.Obj pass(Shader shader) {
    return Json.object()
        .with("attributes", texts(shader.attributes().stream().map(Attribute::identifier)))
        .with("lights", Json.of(Refusals.LIGHTS.stream().anyMatch(shader::reads)))
        .with("fog", Json.of(shader.reads(EngineUniform.FOG_DENSITY)))
        .with("vertex", texts(shader.file(Stage.VERTEX).text().lines()))
        .with("fragment", texts(shader.file(Stage.FRAGMENT).text().lines()));
  }

  private static Json texts(Stream<String> texts) {
    return Json.array(texts.map(Json::of));
  }
}
