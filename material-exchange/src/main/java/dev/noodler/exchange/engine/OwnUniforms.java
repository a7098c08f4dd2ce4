package dev.noodler.exchange.engine;

import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Uniform;
import java.util.List;
import java.util.stream.Stream;

/** The uniforms that are not the engine's: parameters, constants and the lighting's globals. */
public final class OwnUniforms {
  private OwnUniforms() {}

  /** Those of both passes, each once. */
  public static List<Uniform.OfParameter> of(Shader shader) {
    return Stream.concat(Stream.of(shader), Stream.ofNullable(shader.shadow()))
        .flatMap(pass -> pass.uniforms().stream())
        .filter(Uniform.OfParameter.class::isInstance)
        .map(Uniform.OfParameter.class::cast)
        .distinct()
        .toList();
  }

  /** The path of the node to blame for one. The output answers for the lighting's. */
  public static String nodeOf(Uniform.OfParameter uniform, Program program) {
    return uniform.isConstant()
        ? uniform.name().substring(0, uniform.name().lastIndexOf('.'))
        : program.parameterNodes().getOrDefault(uniform.name(), program.outputNode());
  }
}
