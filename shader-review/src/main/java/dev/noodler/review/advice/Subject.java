package dev.noodler.review.advice;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.cost.Cost;
import dev.noodler.codegen.cost.Estimate;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.node.NodeDefinitions;
import dev.noodler.codegen.node.Subgraph;
import dev.noodler.codegen.program.NodePath;
import dev.noodler.codegen.program.Particles;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.program.Step;
import dev.noodler.graph.check.CheckedGraph;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.model.Graph;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.presets.library.Build;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The material that is advised on, and the means to price a change of it. */
final class Subject {
  /** A saving below either of these is not worth an artist's time. */
  private static final double LEAST_CYCLES = 10;

  private static final double LEAST_SHARE = 0.03;

  /** How many changes of one kind are priced, and the steps that those may compile between them. */
  private static final int MOST_TRIALS = 4;

  private static final int TRIAL_STEPS = 12_000;

  final Graph graph;
  final CheckedGraph checked;
  final NodeDefinitions nodes;
  final Program program;
  final Uses uses;
  final Wires wires;
  final Estimate estimate;

  private final CompileOptions options;
  private final Map<String, Cost> costs;
  private final Map<String, List<Program.Trace>> traces = new HashMap<>();
  private @Nullable Estimate baseline;

  private Subject(CheckedGraph checked, Compilation compiled, NodeDefinitions nodes, Chip chip) {
    this.graph = checked.graph();
    this.checked = checked;
    this.nodes = nodes;
    this.program = compiled.program();
    this.uses = new Uses(program);
    this.wires = new Wires(graph, checked.ends());
    this.estimate = compiled.estimate(chip);
    this.costs = estimate.fragment().nodes();
    Particles particles = program.particles();
    this.options =
        CompileOptions.of(compiled.shader().target())
            .withParticles(particles == null ? null : particles.shape());
    for (Program.Trace trace : program.nodes()) {
      traces.computeIfAbsent(trace.node(), id -> new ArrayList<>()).add(trace);
    }
  }

  static Optional<Subject> of(Build build, NodeDefinitions nodes, Chip chip) {
    CheckedGraph checked = build.report().result().value().orElse(null);
    return build
        .compilation()
        .value()
        .flatMap(
            compiled ->
                checked != null && checked.ends().equals(List.of(compiled.program().outputNode()))
                    ? Optional.of(new Subject(checked, compiled, nodes, chip))
                    : Optional.empty());
  }

  /** The material's own nodes that are compiled in, each after those that feed it. */
  Stream<CheckedNode> used() {
    return wires.order().stream().filter(traces::containsKey).map(checked::node);
  }

  /** What a node's outputs came to. */
  List<Expr> values(String id) {
    return traces.getOrDefault(id, List.of()).stream()
        .flatMap(trace -> trace.outputs().stream())
        .toList();
  }

  /** Whether a node moves the mesh, or the artist has chosen its stage. */
  boolean isStaged(String id) {
    return traces.getOrDefault(id, List.of()).stream()
        .anyMatch(trace -> trace.movesVertices() || trace.forced() != null);
  }

  /** A node's own estimated fragment cycles. */
  double cycles(String id) {
    return costs.getOrDefault(id, Cost.NONE).cycles();
  }

  /** The node at a {@link NodePath}. */
  Optional<CheckedNode> at(String path) {
    Optional<CheckedNode> node = checked.find(NodePath.top(path));
    for (String rest = path; rest.contains("."); ) {
      rest = rest.substring(rest.indexOf('.') + 1);
      String id = NodePath.top(rest);
      node =
          node.flatMap(
              use ->
                  nodes.find(use.node().type()).orElse(null) instanceof Subgraph subgraph
                      ? subgraph.body(use).find(id)
                      : Optional.empty());
    }
    return node;
  }

  /** Whether a step is the output node's: lighting, mostly. */
  boolean isOutput(Step step) {
    return step.node().equals(program.outputNode());
  }

  /**
   * A library's node may take a built-in one's name. Its lighting is mostly ours, and counts so.
   */
  boolean isBuiltIn(CheckedNode node) {
    String type = node.node().type();
    return node.signature().isMaterialOutput()
        || NodeLibrary.builtIn().find(type).equals(nodes.find(type));
  }

  static boolean isNoise(CheckedNode node) {
    return node.signature().category().equals("Noise");
  }

  /** How many changes of one kind may be priced. Each costs a compile. */
  int trials() {
    return Math.max(1, Math.min(MOST_TRIALS, TRIAL_STEPS / program.steps().size()));
  }

  boolean isWorthIt(double cycles) {
    return cycles >= Math.max(LEAST_CYCLES, LEAST_SHARE * estimate.fragment().total().cycles());
  }

  /** What a changed graph saves; nothing if it does not compile. */
  Optional<Saving.Cycles> saving(Graph changed) {
    return estimateOf(changed).map(after -> between(baseline(), after));
  }

  /** The build may have had other options, such as no split, and a saving must not count those. */
  private Estimate baseline() {
    if (baseline == null) {
      baseline = estimateOf(graph).orElse(estimate);
    }
    return baseline;
  }

  private Optional<Estimate> estimateOf(Graph changed) {
    return Thread.currentThread().isInterrupted()
        ? Optional.empty()
        : TypeChecker.check(changed, nodes)
            .result()
            .flatMap(sound -> Compilation.of(sound, nodes, options))
            .value()
            .map(compiled -> compiled.estimate(estimate.chip()));
  }

  private static Saving.Cycles between(Estimate before, Estimate after) {
    return new Saving.Cycles(
        before.chip(),
        before.fragment().total().cycles() - after.fragment().total().cycles(),
        before.vertex().total().cycles() - after.vertex().total().cycles());
  }
}
