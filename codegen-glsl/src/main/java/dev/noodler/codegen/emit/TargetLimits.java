package dev.noodler.codegen.emit;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.program.NodePath;
import dev.noodler.codegen.shader.Bindings;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.codegen.split.SplitProgram;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds what a target cannot express, so that the error is ours and names a node. */
final class TargetLimits {
  /** What every implementation of every target has, in each stage. */
  private static final int TEXTURES = 16;

  private TargetLimits() {}

  /** A host that reads a texture for the shader has no sampler to give it. */
  static List<Diagnostic> check(Uses uses, Host host) {
    List<Diagnostic> problems = new ArrayList<>();
    for (EngineUniform texture : EngineUniform.values()) {
      String node = uses.readsOtherwise.get(new Operator.ReadEngine(texture));
      if (node != null
          && host.embedding() != null
          && host.embedding().sampled().contains(texture)) {
        problems.add(
            Diagnostic.error(
                NodePath.place(node, ""),
                "in this engine "
                    + texture.identifier()
                    + " is not a texture, so it cannot be measured, passed on or sampled at a level"
                    + " that the hardware picks. Read it directly with "
                    + (texture.type() == Type.Sampler.SAMPLER_CUBE ? "texCUBElod." : "tex2Dlod.")));
      }
    }
    return problems;
  }

  static List<Diagnostic> check(SplitProgram program, Target target, List<Uniform> uniforms) {
    // The engine's come first, so the texture that is one too many is the artist's.
    List<Uniform> textures = Bindings.of(uniforms).textures();
    List<Diagnostic> problems = new ArrayList<>();
    if (textures.size() <= TEXTURES) {
      return problems;
    }
    for (Stage stage : Stage.values()) {
      Uses uses = new Uses(program.code(stage));
      // HLSL numbers its sampler registers once for both stages.
      List<String> readers =
          textures.stream()
              .map(texture -> uses.reads.get(Globals.readOf(texture)))
              .filter(Objects::nonNull)
              .toList();
      int count =
          target == Target.HLSL && stage == Stage.FRAGMENT ? textures.size() : readers.size();
      if (count > TEXTURES) {
        problems.add(
            Diagnostic.error(
                readers.isEmpty()
                    ? Place.WHOLE
                    : NodePath.place(readers.get(readers.size() - 1), ""),
                "with this node the "
                    + Keywords.of(stage)
                    + " stage needs "
                    + count
                    + " textures, and the limit on "
                    + Keywords.of(target)
                    + " is "
                    + TEXTURES
                    + ", the lighting's included. Pack some into one image."));
      }
    }
    return problems;
  }
}
