package dev.noodler.codegen.compile;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.cost.Estimate;
import dev.noodler.codegen.cost.Workload;
import dev.noodler.codegen.emit.Emitter;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.lower.GraphLowering;
import dev.noodler.codegen.node.NodeDefinitions;
import dev.noodler.codegen.program.Particles;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.split.ParticleLayouts;
import dev.noodler.codegen.split.Placements;
import dev.noodler.codegen.split.SplitProgram;
import dev.noodler.graph.check.CheckedGraph;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A compiled material, with what the compiler knows about it. */
public final class Compilation {
  private final SplitProgram program;
  private final Shader shader;

  private Compilation(SplitProgram program, Shader shader) {
    this.program = program;
    this.shader = shader;
  }

  /** Compiles a graph with the node types that it was checked against. */
  public static Result<Compilation> of(
      CheckedGraph graph, NodeDefinitions nodes, CompileOptions options) {
    return GraphLowering.lower(graph, nodes, options.simplify(), options.particles())
        .flatMap(program -> of(program, graph.graph(), options));
  }

  /** Splits and writes what was lowered from a graph. */
  public static Result<Compilation> of(Program program, Graph graph, CompileOptions options) {
    return pass(program, graph, options).flatMap(main -> main.withShadow(graph, options));
  }

  static Result<Compilation> pass(Program program, Graph graph, CompileOptions options) {
    Particles particles = program.particles();
    return particles == null
        ? pass(program, graph, options, null)
        : ParticleLayouts.of(program, particles.shape())
            .flatMap(layout -> pass(program, graph, options, layout));
  }

  private static Result<Compilation> pass(
      Program program, Graph graph, CompileOptions options, @Nullable ParticleLayout layout) {
    return SplitProgram.of(program, options.target(), options.split(), layout)
        .flatMap(
            split ->
                Emitter.emit(split, options.target(), graph, options.host())
                    .map(shader -> new Compilation(split, shader)));
  }

  /**
   * What lets the scene show through casts no shadow, and neither does a shape that rests on one.
   */
  private Result<Compilation> withShadow(Graph graph, CompileOptions options) {
    if (!graph.state().blend().isOpaque() || shader.readsScene()) {
      return Result.of(this);
    }
    // One buffer of particles serves both passes.
    return pass(program().depthOnly(), graph, options, shader.particles())
        .map(
            depth ->
                depth.shader.reads(EngineUniform.SHADOW_MAP)
                    ? this
                    : new Compilation(program, shader.withShadow(depth.shader)));
  }

  public Shader shader() {
    return shader;
  }

  /** The engine's uniforms that one stage of the main pass reads. */
  public Set<EngineUniform> engineReads(Stage stage) {
    return Emitter.engineReads(program, stage);
  }

  /** Where each node runs, and why. Working that out reads the whole program, so keep it. */
  public Placements placements() {
    return new Placements(program);
  }

  /** What it costs by the compiler's own model. That reads the whole program too, so keep it. */
  public Estimate estimate(Chip chip) {
    Map<Stage, Workload> work = workloads();
    return new Estimate(
        chip,
        requireNonNull(work.get(Stage.VERTEX)).on(chip),
        requireNonNull(work.get(Stage.FRAGMENT)).on(chip));
  }

  /** The work that an estimate puts prices on, which is the same for every chip. */
  public Map<Stage, Workload> workloads() {
    return program.workloads();
  }

  /** The material before it was split, for the evaluator. */
  public Program program() {
    return program.program();
  }
}
