package dev.noodler.codegen.split;

import dev.noodler.codegen.analysis.Rate;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.program.NodePath;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.program.Step;
import dev.noodler.codegen.shader.Placement;
import dev.noodler.codegen.shader.Split;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.simplify.Builder;
import dev.noodler.graph.file.Keywords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Says where each node of a material runs, and why. */
public final class Placements {
  private final SplitProgram split;
  private final Program program;

  /** The steps that do work, by the node of the material that they belong to. */
  private final Map<String, List<Step>> work = new HashMap<>();

  private final Map<String, Program.Trace> traces = new HashMap<>();

  public Placements(SplitProgram split) {
    this.split = split;
    this.program = split.program();
    program.nodes().forEach(trace -> traces.putIfAbsent(trace.node(), trace));
    for (Step step : program.steps()) {
      if (!stagesOf(step).isEmpty() && isWork(step.value())) {
        work.computeIfAbsent(NodePath.top(step.node()), node -> new ArrayList<>()).add(step);
      }
    }
  }

  /** The ids of the material's own nodes that reach its output, sorted. */
  public List<String> usedNodes() {
    return traces.keySet().stream().map(NodePath::top).distinct().sorted().toList();
  }

  public Placement of(String id) {
    Program.Trace trace = traces.get(id);
    if (trace == null) {
      return new Placement(
          Set.of(),
          "It does not reach the output, or only through the unused side of a switch, and so costs nothing.");
    }
    if (id.equals(program.outputNode())) {
      return new Placement(Set.of(Stage.FRAGMENT), "It gives each pixel its colour.");
    }
    if (Builder.allConstant(trace.outputs())) {
      return new Placement(
          Set.of(), "Its value is known when compiling, and is folded into a constant.", true);
    }
    List<Step> steps =
        work.getOrDefault(
            id,
            trace.outputs().stream()
                .filter(Apply.class::isInstance)
                .map(value -> program.step(source((Apply) value)))
                .toList());
    Set<Stage> stages =
        steps.stream().flatMap(step -> stagesOf(step).stream()).collect(Collectors.toSet());
    if (stages.isEmpty()) {
      return new Placement(stages, "Once the graph is simplified, nothing needs its value.");
    }
    if (trace.forced() != null) {
      return new Placement(
          Set.of(trace.forced()),
          trace.forced() == Stage.VERTEX
              ? "It is set to the vertex stage, and its result is interpolated."
              : "It is set to the fragment stage.");
    }
    return new Placement(stages, reason(id, trace, steps, stages));
  }

  private String reason(String id, Program.Trace trace, List<Step> steps, Set<Stage> stages) {
    if (steps.stream().noneMatch(step -> isWork(step.value()) && !step.node().isEmpty())) {
      return "It only reads a value of the "
          + (program.particles() == null ? "mesh" : "particle")
          + ", the engine or the material, in each stage that uses it.";
    }
    List<Step> perPixel =
        steps.stream().filter(step -> stagesOf(step).contains(Stage.FRAGMENT)).toList();
    if (trace.movesVertices()) {
      return perPixel.isEmpty()
          ? "It feeds the vertex offset."
          : "It feeds the vertex offset, and runs again per pixel because "
              + whyPerPixel(id, perPixel)
              + ".";
    }
    if (perPixel.isEmpty()) {
      boolean flat = steps.stream().allMatch(step -> step.rate().isFlat());
      boolean perParticle = steps.stream().anyMatch(step -> step.rate() == Rate.PER_INSTANCE);
      return "It runs per vertex because its value "
          + (flat
              ? "is the same for the whole " + (perParticle ? "particle" : "draw")
              : "changes linearly across a triangle")
          + ", and passing that on costs a pixel less than working it out.";
    }
    return (stages.size() > 1
            ? "Its linear part runs per vertex, and the rest per pixel because "
            : "It runs per pixel because ")
        + whyPerPixel(id, perPixel)
        + ".";
  }

  private String whyPerPixel(String id, List<Step> steps) {
    Step first =
        steps.stream()
            .filter(step -> step.rate() == Rate.PER_PIXEL || step.pixelOnly())
            .findFirst()
            .orElse(null);
    if (first == null) {
      return split.split() == Split.OFF
          ? "the split is off"
          : split.crowded()
              ? "the target has no varying to spare, though moving it would be exact"
              : "passing its result from the vertex stage would cost a pixel at least as much as working it out";
    }
    for (Expr operand : first.value().operands()) {
      if (operand instanceof Apply apply && program.step(apply).rate() == Rate.PER_PIXEL) {
        return "its input " + origin(id, apply) + "changes from pixel to pixel";
      }
    }
    return "it "
        + (first.value().operator() instanceof Op op
            ? obstacle(op)
            : "branches, loops or calls a function in a way that is not linear across a triangle");
  }

  /** Where a per-pixel value comes from, past any swizzles of this node's own. */
  private String origin(String id, Apply value) {
    Step step = program.step(source(value));
    String node = NodePath.top(step.node());
    return node.equals(id)
        ? ""
        : node.isEmpty()
            ? program.particles() != null && program.particles().projection() != null
                ? "from the projected point "
                : "from the mesh's normal, tangent or place on screen "
            : "from " + node + " ";
  }

  private static String obstacle(Op op) {
    if (op.isDerivative()) {
      return "takes a derivative, which needs neighbouring pixels";
    }
    if (op.readsTexture()) {
      return op.needsNeighbours()
          ? "samples a texture, whose mip level comes from neighbouring pixels"
          : "samples a texture at a place that changes across a triangle";
    }
    return op == Op.DISCARD_IF
        ? "can discard the pixel"
        : op == Op.MULTIPLY || op == Op.DOT || op == Op.LERP
            ? "multiplies two values that both change across a triangle"
            : "takes a step (" + Keywords.of(op) + ") that is not linear across a triangle";
  }

  private Set<Stage> stagesOf(Step step) {
    return Arrays.stream(Stage.values())
        .filter(stage -> split.code(stage).computed().get(step.value().index()))
        .collect(Collectors.toSet());
  }

  /** The value that a swizzle or a widening is taken from. */
  private static Apply source(Apply value) {
    Apply source = value;
    while ((source.operator().isAccess() || source.isSplat())
        && source.operand(0) instanceof Apply whole) {
      source = whole;
    }
    return source;
  }

  private static boolean isWork(Apply value) {
    return !(value.operator() instanceof Operator.Read)
        && !value.operator().isAccess()
        && !value.isSplat();
  }
}
