package dev.noodler.exchange.three;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.program.Step;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.exchange.engine.Engine;
import dev.noodler.exchange.engine.Lack;
import dev.noodler.exchange.engine.OwnUniforms;
import dev.noodler.exchange.engine.Readers;
import dev.noodler.exchange.format.Recipe;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.type.Type;
import java.util.List;
import java.util.stream.Stream;

/** What the runtime cannot get from three.js. */
final class Refusals {
  /** What a shader reads of three's lights. */
  static final List<EngineUniform> LIGHTS =
      List.of(
          EngineUniform.SUN_DIRECTION,
          EngineUniform.SUN_COLOR,
          EngineUniform.ENVIRONMENT,
          EngineUniform.ENVIRONMENT_LEVELS,
          EngineUniform.IRRADIANCE,
          EngineUniform.SHADOW_MAP,
          EngineUniform.WORLD_TO_SHADOW,
          EngineUniform.SHADOW_TEXEL,
          EngineUniform.POINT_LIGHT_COUNT,
          EngineUniform.POINT_LIGHT_POSITIONS,
          EngineUniform.POINT_LIGHT_COLORS);

  private static final Engine THREE =
      new Engine("three.js", "three", List.of(Lack.SCENE_COLOR, Lack.SCENE_DEPTH));

  private Refusals() {}

  static Result<Compilation> compile(Recipe recipe, CompileOptions options) {
    return THREE
        .compile(recipe, options)
        .flatMap(
            compiled ->
                Result.unlessErrors(
                    Stream.of(
                            fog(compiled), shadows(compiled), casting(compiled), matrices(compiled))
                        .flatMap(each -> each.distinct())
                        .toList(),
                    () -> compiled));
  }

  /** three's fog is laid over the result, so only the output node can have it. */
  private static Stream<Diagnostic> fog(Compilation compiled) {
    Program program = compiled.program();
    return Stream.of(EngineUniform.FOG_DENSITY, EngineUniform.FOG_FALLOFF)
        .filter(compiled.shader()::reads)
        .flatMap(uniform -> readers(program, uniform))
        .filter(step -> !step.node().equals(program.outputNode()))
        .map(step -> THREE.refusal(step.node(), "reads the scene's height fog"));
  }

  /** three says how far the pixel being drawn is in shadow, and nothing of any other point. */
  private static Stream<Diagnostic> shadows(Compilation compiled) {
    if (!compiled.shader().reads(EngineUniform.SHADOW_MAP)) {
      return Stream.of();
    }
    Program program = compiled.program();
    return readers(program, EngineUniform.SHADOW_MAP)
        .filter(step -> !step.node().equals(program.outputNode()) && !isAtPixel(step, program))
        .map(step -> THREE.refusal(step.node(), "reads the sun's shadow away from its own pixel"));
  }

  private static boolean isAtPixel(Step step, Program program) {
    // The clip position is a matrix times float4(position, 1).
    return program.clipPosition() instanceof Apply product
        && product.operand(1) instanceof Apply point
        && point.is(Op.CONSTRUCT)
        && step.value().operands().contains(point.operand(0))
        && program.nodes().stream()
            .filter(trace -> trace.node().equals(step.node()))
            .noneMatch(trace -> trace.movesVertices() || trace.forced() == Stage.VERTEX);
  }

  /** three draws shadow maps before it has set up the frame's lights. */
  private static Stream<Diagnostic> casting(Compilation compiled) {
    Shader shadow = compiled.shader().shadow();
    return LIGHTS.stream()
        .filter(uniform -> shadow != null && shadow.reads(uniform))
        .flatMap(uniform -> readers(compiled.program().depthOnly(), uniform))
        .map(
            step -> THREE.refusal(step.node(), "needs the scene's lights while it casts a shadow"));
  }

  private static Stream<Diagnostic> matrices(Compilation compiled) {
    Program program = compiled.program();
    return compiled.shader().uniforms().stream()
        .filter(uniform -> uniform.type() instanceof Type.Matrix it && it.rows() != it.columns())
        .map(Uniform.OfParameter.class::cast)
        .map(
            own ->
                THREE.refusal(
                    OwnUniforms.nodeOf(own, program), "needs a uniform matrix that is not square"));
  }

  private static Stream<Step> readers(Program program, EngineUniform uniform) {
    return Readers.steps(program, uniform).stream();
  }
}
