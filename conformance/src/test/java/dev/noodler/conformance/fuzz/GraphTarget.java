package dev.noodler.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.nodes.library.NodeLibrary;

/** A graph's text, through a save and a load, the check and the compiler. */
public final class GraphTarget {
  private GraphTarget() {}

  public static void fuzzerInitialize() {
    NodeLibrary.builtIn();
  }

  public static void fuzzerTestOneInput(byte[] input) {
    GraphFiles.parse(new String(input, UTF_8))
        .value()
        .ifPresent(
            graph -> {
              saveAndLoad(graph);
              compile(graph, NodeLibrary.builtIn(), input.length);
            });
  }

  /** Compiles and prices a graph. The target follows from {@code choice}, so an input replays. */
  static void compile(Graph graph, NodeLibrary nodes, int choice) {
    CompileOptions options = CompileOptions.of(Target.values()[choice % Target.values().length]);
    TypeChecker.check(graph, nodes)
        .result()
        .flatMap(checked -> Compilation.of(checked, nodes, options))
        .map(compiled -> compiled.estimate(Chip.RDNA2));
  }

  private static void saveAndLoad(Graph graph) {
    String saved = GraphFiles.format(graph);
    String again = GraphFiles.format(GraphFiles.parse(stored(saved)).orElseThrow());
    if (!again.equals(saved)) {
      throw new AssertionError("Saved as\n" + saved + "and then as\n" + again);
    }
  }

  /** A text as it comes back from a file. */
  static String stored(String text) {
    return new String(text.getBytes(UTF_8), UTF_8);
  }
}
