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
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.type.Type;
import dev.noodler.nodes.library.NodeLibrary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The material that a test's shader imports as. It has compiled. */
record Shaded(Graph graph, List<String> warnings) {
  /** The shader is the node named "s". */
  static Shaded of(Path folder, String... nodes) {
    return material(folder, String.join("", nodes), "surfaceshader:surfaceshader=@s");
  }

  static Shaded material(Path folder, String nodes, String inputs) {
    Path file = folder.resolve("test.mtlx");
    try {
      Files.writeString(
          file,
          "<materialx version='1.39'>"
              + nodes
              + node("m", "surfacematerial:material", inputs)
              + "</materialx>");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Result<Graph> made = MaterialX.read(file).orElseThrow().get(0).graph();
    NodeLibrary library = NodeLibrary.builtIn();
    Result<Compilation> compiled =
        TypeChecker.check(made.orElseThrow(), library)
            .result()
            .flatMap(
                checked -> Compilation.of(checked, library, CompileOptions.of(Target.GLSL330)));
    assertThat(compiled.diagnostics()).isEmpty();
    return new Shaded(
        made.orElseThrow(), made.diagnostics().stream().map(Diagnostic::message).toList());
  }

  /**
   * An element, as in {@code node("s", "mix:BSDF", "fg:BSDF=@a mix=0.5")}. An input with no type is
   * a float, or a colour if it has commas; {@code @} connects it.
   */
  static String node(String name, String kindAndType, String inputs) {
    String[] kind = kindAndType.split(":", -1);
    StringBuilder text =
        new StringBuilder(
            "<%s name='%s' type='%s'>"
                .formatted(kind[0], name, kind.length > 1 ? kind[1] : "surfaceshader"));
    for (String input : inputs.isEmpty() ? new String[0] : inputs.split(" ", -1)) {
      String[] parts = input.split("[:=]", -1);
      String value = parts[parts.length - 1];
      String type = parts.length > 2 ? parts[1] : value.contains(",") ? "color3" : "float";
      String source = value.startsWith("@") ? "nodename='" + value.substring(1) : "value='" + value;
      text.append("<input name='%s' type='%s' %s'/>".formatted(parts[0], type, source));
    }
    return text + "</" + kind[0] + ">";
  }

  Node only(String type) {
    List<Node> found =
        graph.nodes().values().stream().filter(node -> node.type().equals(type)).toList();
    assertThat(found).as(type).hasSize(1);
    return found.get(0);
  }

  /** Checks all the numbers that are set on a node, as in {@code roughness=0.2 baseColor=1,0,0}. */
  void assertPins(String type, String pins) {
    Map<String, double[]> expected = new HashMap<>();
    for (String pin : pins.isEmpty() ? new String[0] : pins.split(" ", -1)) {
      String[] parts = pin.split("=", -1);
      expected.put(
          parts[0],
          Arrays.stream(parts[1].split(",", -1)).mapToDouble(Double::parseDouble).toArray());
    }
    Map<String, Literal> set = new HashMap<>();
    only(type)
        .inputs()
        .forEach(
            (pin, input) -> {
              if (input instanceof Literal literal) {
                set.put(pin, literal);
              }
            });
    assertThat(set).containsOnlyKeys(expected.keySet());
    expected.forEach(
        (pin, numbers) ->
            assertThat(
                    Objects.requireNonNull(set.get(pin))
                        .as(numbers.length == 1 ? Type.FLOAT : Type.FLOAT3)
                        .orElseThrow()
                        .toArray())
                .as(pin)
                .containsExactly(numbers, within(1e-4)));
  }

  /** The first input that each warning names. */
  List<String> named() {
    return warnings.stream().map(text -> text.split("\"", -1)[1]).toList();
  }
}
