package dev.noodler.cli.picture;

import static java.util.stream.Collectors.joining;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Shot;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Draws small materials that a test spells out, with ' for ". */
final class Easel implements AutoCloseable {
  static final int SIZE = 64;

  private final Renderer renderer = Renderer.open().orElseThrow();

  /** A shot of the sphere, from the members of a material's "state" and "nodes". */
  static Shot shot(String state, String nodes) {
    String text = "{'format': 1, 'state': {" + state + "}, 'nodes': {" + nodes + "}}";
    Graph graph = GraphFiles.parse(text.replace('\'', '"')).orElseThrow();
    NodeLibrary library = NodeLibrary.builtIn();
    Shader shader =
        TypeChecker.check(graph, library)
            .result()
            .flatMap(checked -> Compilation.of(checked, library, CompileOptions.of(Target.GLSL330)))
            .orElseThrow()
            .shader();
    return Shot.of(shader, Path.of("")).withSize(SIZE, SIZE);
  }

  /** The output node, with each of these pins wired from the output of that name of a node. */
  static String lit(String node, String pins, String more) {
    String wires =
        Arrays.stream(pins.split(" ", -1))
            .map(pin -> "'" + pin + "': '" + node + "." + pin + "'")
            .collect(joining(", "));
    return "'end': {'type': 'litOutput', 'inputs': {"
        + wires
        + (more.isEmpty() ? "" : ", ")
        + more
        + "}}";
  }

  /** One channel of the linear picture, row by row. */
  double[] draw(Shot shot, int channel) {
    LinearImage image = renderer.linear(shot).join().orElseThrow();
    return IntStream.range(0, image.width() * image.height())
        .mapToDouble(i -> image.get(i % image.width(), i / image.width(), channel))
        .toArray();
  }

  /** The same, for the pixels within this share of the frame's side from its middle. */
  double[] disc(Shot shot, int channel, double radius) {
    double[] all = draw(shot, channel);
    return IntStream.range(0, all.length)
        .filter(
            i ->
                Math.hypot(i % SIZE + 0.5 - SIZE / 2.0, Math.floorDiv(i, SIZE) + 0.5 - SIZE / 2.0)
                    < radius * SIZE)
        .mapToDouble(i -> all[i])
        .toArray();
  }

  @Override
  public void close() {
    renderer.close();
  }
}
