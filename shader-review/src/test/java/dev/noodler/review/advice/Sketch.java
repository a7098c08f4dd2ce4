package dev.noodler.review.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.cost.Cost;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.presets.library.Build;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Shot;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A material of a test's, in a folder of its own. */
record Sketch(Path file, Graph graph) {
  private static final int SIDE = 96;

  /** Opening one takes longer than most of the tests, so they share it until the JVM ends. */
  private static final class Shared {
    static final Renderer RENDERER = Renderer.open().orElseThrow();
  }

  /** An unlit material that shows the node {@code it}. Single quotes stand for double ones. */
  static Sketch of(Path folder, String parameters, String nodes) {
    String text =
        """
        {'format': 1, 'parameters': {%s}, 'nodes': {%s, 'uv': {'type': 'uv'},
          'result': {'type': 'unlitOutput', 'inputs': {'color': 'it'}}}}
        """
            .formatted(parameters, nodes);
    Graph graph = GraphFiles.parse(text.replace('\'', '"')).orElseThrow();
    for (String name : graph.parameters().keySet()) {
      graph = graph.withNode(name, Node.parameter(name));
    }
    return new Sketch(folder.resolve("sketch.noodle"), graph);
  }

  Build build() {
    Build build = MaterialLibrary.of(file).build(file, graph, Target.GLSL330);
    assertThat(build.compilation().diagnostics()).noneMatch(Diagnostic::isError);
    return build;
  }

  List<Advice> advice(Advice.Kind kind) {
    return Adviser.advise(build(), MaterialLibrary.of(file).nodes(), Chip.RDNA2).stream()
        .filter(advice -> advice.kind() == kind)
        .toList();
  }

  Advice only(Advice.Kind kind) {
    List<Advice> advice = advice(kind);
    assertThat(advice).hasSize(1);
    return advice.get(0);
  }

  Result<Remedy.Edit> prepare(Advice advice) {
    Remedy remedy = advice.remedy().orElseThrow();
    return remedy instanceof Remedy.Bake bake
        ? bake.job().run(Shared.RENDERER, file)
        : Result.of((Remedy.Edit) remedy);
  }

  /** The material after a remedy, as it is when saved and opened again. */
  Sketch following(Advice advice) {
    Graph changed = prepare(advice).orElseThrow().change().apply(graph);
    Sketch after = new Sketch(file, GraphFiles.parse(GraphFiles.format(changed)).orElseThrow());
    if (advice.saving().fragment() != 0) {
      assertThat(cycles() - after.cycles()).isCloseTo(advice.saving().fragment(), within(4.0));
    }
    return after;
  }

  Sketch with(String parameter, Json value) {
    return new Sketch(file, ParameterEdits.override(graph, Map.of(parameter, value)).orElseThrow());
  }

  double cycles() {
    return estimate().cycles();
  }

  Cost estimate() {
    return build().compilation().orElseThrow().estimate(Chip.RDNA2).fragment().total();
  }

  float[] picture(MeshSource mesh) {
    Shot shot =
        Shot.of(build().shader().orElseThrow(), file.resolveSibling(""))
            .withMesh(mesh)
            .withTime(2.7)
            .withSize(SIDE, SIDE);
    return Shared.RENDERER.linear(shot).join().orElseThrow().rgba();
  }

  /** The root mean square difference of the two pictures' colours, on the quad. */
  double distanceTo(Sketch other) {
    return distanceTo(other, MeshSource.Shape.QUAD);
  }

  double distanceTo(Sketch other, MeshSource mesh) {
    float[] mine = picture(mesh);
    float[] theirs = other.picture(mesh);
    return Math.sqrt(
        IntStream.range(0, mine.length)
            .filter(i -> i % 4 != 3)
            .mapToDouble(i -> Math.pow(mine[i] - theirs[i], 2))
            .average()
            .orElseThrow());
  }

  /** Adds Cg nodes to a folder's library. */
  static void writeNodes(Path folder, String cg) {
    AtomicFiles.write(folder.resolve("nodes/own.cg"), cg).orElseThrow();
  }
}
