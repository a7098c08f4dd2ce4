package dev.noodler.conformance.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.cost.Cost;
import dev.noodler.codegen.cost.StageEstimate;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.shader.Split;
import dev.noodler.conformance.cycles.AmdCompiler;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.presets.library.Build;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

/** Takes each dear node out of each preset, and asks the driver what that saved. */
class BlameTest {
  /** In cycles. Beside less, the stand-in's own varyings would be a large part of the change. */
  private static final int DEAR = 100;

  private static final String STAND_IN = "blameStandIn";

  /** With the split on, the work that follows a stand-in could move, and add to the saving. */
  private static final CompileOptions OPTIONS = Population.OPTIONS.withSplit(Split.OFF);

  private record Removal(String name, double blamed, int saved) {
    double error() {
      return 100 * Math.abs(blamed - saved) / Math.max(1, saved);
    }
  }

  private final MaterialLibrary library = MaterialLibrary.of(Presets.folder());

  @Test
  void takingANodeOutSavesWhatItWasBlamedFor() {
    List<Removal> removals = new ArrayList<>();
    try (AmdCompiler compiler = AmdCompiler.start(Chip.RDNA2)) {
      library.materials().orElseThrow().forEach(file -> removals.addAll(removals(file, compiler)));
    }

    Percentile errors = new Percentile();
    errors.setData(removals.stream().mapToDouble(Removal::error).toArray());
    removals.stream().filter(removal -> removal.error() > 30).forEach(System.out::println);
    System.out.printf(
        "Of %s nodes taken out: median error %s%%, 90th percentile %s%%%n",
        removals.size(), Math.round(errors.evaluate(50)), Math.round(errors.evaluate(90)));
    assertThat(removals).hasSizeGreaterThan(20);
    assertThat(errors.evaluate(50)).isLessThan(15);
    assertThat(errors.evaluate(75)).isLessThan(30);
  }

  private List<Removal> removals(Path file, AmdCompiler compiler) {
    Graph graph = GraphFiles.load(file).orElseThrow();
    if (graph.instance() != null) {
      return List.of();
    }
    Build whole = library.build(file, graph, OPTIONS);
    Compilation before = whole.compilation().orElseThrow();
    Map<String, Cost> blame = pixels(before).nodes();
    int cycles = compiler.measure(file.toString(), before.shader()).fragment().cycles();
    List<Removal> removals = new ArrayList<>();
    blame.forEach(
        (id, cost) -> {
          CheckedNode node = whole.report().result().orElseThrow().node(id);
          if (cost.cycles() >= DEAR && givesFloats(node)) {
            String name = file.getFileName() + ": " + id;
            Compilation after =
                library.build(file, without(graph, node), OPTIONS).compilation().orElseThrow();
            int left = compiler.measure(name, after.shader()).fragment().cycles();
            removals.add(new Removal(name, gone(blame, pixels(after)), cycles - left));
          }
        });
    return removals;
  }

  /** The blame of the node, and of those that only it read. */
  private static double gone(Map<String, Cost> blame, StageEstimate after) {
    Set<String> kept = after.nodes().keySet();
    return blame.entrySet().stream()
        .filter(entry -> !kept.contains(entry.getKey()))
        .mapToDouble(entry -> entry.getValue().cycles())
        .sum();
  }

  private static StageEstimate pixels(Compilation material) {
    return material.estimate(Chip.RDNA2).fragment();
  }

  private static boolean givesFloats(CheckedNode node) {
    return !node.outputs().isEmpty()
        && node.outputs().stream().allMatch(flow -> Parts.isFloatVector(flow.type()));
  }

  /** Whatever read the node reads the vertex colour, of which a compiler knows as little. */
  private static Graph without(Graph graph, CheckedNode removed) {
    Map<String, Node> nodes = new HashMap<>(graph.nodes());
    nodes.replaceAll((id, node) -> rewired(node, removed));
    nodes.put(STAND_IN, Node.of("vertexColor"));
    return graph.withNodes(nodes);
  }

  private static Node rewired(Node reader, CheckedNode removed) {
    Node node = reader;
    for (String pin : reader.inputs().keySet()) {
      if (reader.inputs().get(pin) instanceof Wire wire && wire.node().equals(removed.id())) {
        int output = removed.signature().outputIndex(wire.pin());
        String all = "xyzw".substring(0, removed.outputs().get(output).type().size());
        String swizzle = wire.swizzle().isEmpty() ? all : wire.swizzle();
        node = node.withInput(pin, new Wire(STAND_IN, "out", swizzle));
      }
    }
    return node;
  }
}
