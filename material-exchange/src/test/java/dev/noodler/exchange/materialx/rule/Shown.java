package dev.noodler.exchange.materialx.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Target;
import dev.noodler.exchange.materialx.MaterialX;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Shot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The import of a document that has one output. */
record Shown(Result<Graph> graph) {
  static Shown of(Path folder, String elements) {
    try {
      Path file =
          Files.writeString(
              folder.resolve("test.mtlx"),
              "<materialx version='1.39'>" + elements + "</materialx>");
      return new Shown(MaterialX.read(file).orElseThrow().get(0).graph());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * One node.
   *
   * @param inputs {@code name type value}, with a semicolon between them; a value may be followed
   *     by {@code in SPACE}
   */
  static Shown of(Path folder, String tag, String type, String inputs) {
    String ports =
        Arrays.stream(inputs.split(";", -1))
            .filter(each -> !each.isBlank())
            .map(Shown::input)
            .collect(Collectors.joining());
    return of(
        folder,
        "<%s name='node' type='%s'>%s</%s><output name='out' type='%s' nodename='node'/>"
            .formatted(tag, type, ports, tag, type.equals("multioutput") ? "float" : type));
  }

  private static String input(String text) {
    String[] parts = text.strip().split(" ", 3);
    String[] value = parts[2].split(" in ", 2);
    return "<input name='%s' type='%s' value='%s'%s/>"
        .formatted(
            parts[0], parts[1], value[0], value.length > 1 ? " colorspace='" + value[1] + "'" : "");
  }

  List<String> messages() {
    return graph.diagnostics().stream().map(Diagnostic::message).toList();
  }

  List<String> nodeTypes() {
    return graph.orElseThrow().nodes().values().stream().map(Node::type).toList();
  }

  LinearImage draw(Renderer renderer, int side) {
    NodeLibrary nodes = NodeLibrary.builtIn();
    Compilation compiled =
        TypeChecker.check(graph.orElseThrow(), nodes)
            .result()
            .flatMap(checked -> Compilation.of(checked, nodes, CompileOptions.of(Target.GLSL330)))
            .orElseThrow();
    Shot shot =
        Shot.of(compiled.shader(), Path.of(""))
            .withMesh(MeshSource.Shape.QUAD)
            .withSize(side, side);
    return renderer.linear(shot).join().orElseThrow();
  }

  /**
   * Draws the middle of the quad, and checks as many channels as there are numbers between commas.
   */
  void assertGives(Renderer renderer, String numbers) {
    LinearImage pixel = draw(renderer, 1);
    double[] expected =
        Arrays.stream(numbers.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    assertThat(
            IntStream.range(0, expected.length)
                .mapToDouble(channel -> pixel.get(0, 0, channel))
                .toArray())
        .containsExactly(expected, within(2e-3));
  }
}
