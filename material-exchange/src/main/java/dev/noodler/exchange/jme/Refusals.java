package dev.noodler.exchange.jme;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.program.NodePath;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Split;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.exchange.engine.Engine;
import dev.noodler.exchange.engine.Lack;
import dev.noodler.exchange.engine.OwnUniforms;
import dev.noodler.exchange.format.Recipe;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Compiles for the engine, and refuses what it would draw another way. */
final class Refusals {
  private static final Engine ENGINE =
      new Engine("jMonkeyEngine", "jme", List.of(Lack.SCENE_COLOR, Lack.SCENE_DEPTH));

  /** Shadows are laid over the finished picture, which serves a lit output and no other node. */
  private static final Engine BEFORE_THE_OUTPUT =
      new Engine(
          ENGINE.name(),
          ENGINE.target(),
          List.of(new Lack(EngineUniform.SHADOW_MAP, "the sun's shadow as a value")));

  private static final CompileOptions OPTIONS =
      CompileOptions.of(Target.GLSL330).withHost(Stages.HOST);

  private Refusals() {}

  static Result<Shader> compile(Recipe recipe) {
    Result<Compilation> split = ENGINE.compile(recipe, OPTIONS);
    // Lamps are worked out anew at each point, so what reads them must not move to the vertices.
    boolean moved =
        split.value().stream()
            .flatMap(compiled -> compiled.engineReads(Stage.VERTEX).stream())
            .anyMatch(Pass.LAMPS::contains);
    return (moved ? ENGINE.compile(recipe, OPTIONS.withSplit(Split.OFF)) : split)
        .flatMap(compiled -> Result.unlessErrors(problems(compiled), compiled::shader));
  }

  private static List<Diagnostic> problems(Compilation compiled) {
    Shader shader = compiled.shader();
    String output = compiled.program().outputNode();
    List<Diagnostic> problems =
        new ArrayList<>(
            BEFORE_THE_OUTPUT.compile(any -> Result.of(compiled), OPTIONS).diagnostics());
    problems.removeIf(refusal -> refusal.place().equals(NodePath.place(output, "")));
    if (States.blend(shader.state().blend()).isEmpty()) {
      problems.add(ENGINE.refusal(output, "is drawn with a blend that has no name in a .j3m file"));
    }
    if (States.dependsOnOrder(shader.state())) {
      problems.add(
          Diagnostic.warning(
              NodePath.place(output, ""),
              "the preview blends this material's back faces first, and jMonkeyEngine blends both"
                  + " sides in the mesh's order. Unless the mesh is flat, cull one side, or have the"
                  + " game draw it with FaceCull Front and then with FaceCull Back."));
    }
    Shader depth = shader.shadow();
    if (depth != null
        && Stream.of(EngineUniform.values()).filter(Pass::isLight).anyMatch(depth::reads)) {
      problems.add(ENGINE.refusal(output, "needs the scene's lights to move or clip its shadow"));
    }
    Set<String> identifiers = new HashSet<>();
    for (Uniform.OfParameter uniform : OwnUniforms.of(shader)) {
      String node = OwnUniforms.nodeOf(uniform, compiled.program());
      if (Slot.of(uniform).isEmpty()) {
        problems.add(unwritable(uniform, node));
      } else if (!identifiers.add(uniform.identifier())) {
        problems.add(
            Diagnostic.error(
                NodePath.place(node, ""),
                "two values would both be called " + uniform.identifier() + ". Rename this node."));
      }
    }
    return problems;
  }

  private static Diagnostic unwritable(Uniform.OfParameter uniform, String node) {
    return Diagnostic.error(
        NodePath.place(node, ""),
        "jMonkeyEngine's material files cannot hold a "
            + uniform.type()
            + ", which \""
            + uniform.name()
            + "\" is. "
            + (uniform.isConstant()
                ? "Give the material \"shareProgram\": false, so that it is compiled in."
                : "Make it static, or build it from bools, ints, floats and vectors of floats."));
  }
}
