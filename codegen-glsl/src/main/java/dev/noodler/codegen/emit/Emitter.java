package dev.noodler.codegen.emit;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.program.Particles;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.split.SplitProgram;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Writes a split program in a target's language. */
public final class Emitter {
  private Emitter() {}

  /** The engine's uniforms that one stage reads. */
  public static Set<EngineUniform> engineReads(SplitProgram program, Stage stage) {
    Set<EngineUniform> found = EnumSet.noneOf(EngineUniform.class);
    for (Operator.Read read : new Uses(program.code(stage)).reads.keySet()) {
      if (read instanceof Operator.ReadEngine engine) {
        found.add(engine.uniform());
      }
    }
    return found;
  }

  /** The shader of a material whose graph gave this program, if the target can express it. */
  public static Result<Shader> emit(SplitProgram program, Target target, Graph graph, Host host) {
    Uses vertex = new Uses(program.vertex());
    Uses fragment = new Uses(program.fragment());
    Uses all = new Uses(vertex, fragment);
    Globals globals = new Globals(all, graph.parameters(), program, host);
    List<Diagnostic> problems = new ArrayList<>(TargetLimits.check(all, host));
    problems.addAll(TargetLimits.check(program, target, globals.uniforms));
    if (!problems.isEmpty()) {
      return Result.failure(problems);
    }
    List<ShaderText> files;
    if (target == Target.CG || target == Target.HLSL) {
      files = List.of(new CgFiles(program, target, globals).write(all));
    } else {
      GlslFiles glsl = new GlslFiles(program, target, globals);
      files = List.of(glsl.write(Stage.VERTEX, vertex), glsl.write(Stage.FRAGMENT, fragment));
    }
    Particles particles = program.program().particles();
    return Result.of(
        new Shader(
            target,
            files,
            globals.attributes,
            globals.uniforms,
            particles == null ? graph.state() : particles.state(graph.state()),
            null,
            program.layout(),
            particles == null ? null : particles.projection()));
  }
}
