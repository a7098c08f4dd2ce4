package dev.noodler.presets.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.edit.Portals;
import dev.noodler.graph.edit.Splices;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.nodes.library.NodeLibrary;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Splicing and healing, with the real nodes whose pins they must choose among. */
class SplicesTest {
  private static final NodeLibrary NODES = NodeLibrary.builtIn();

  private static Graph graph(String nodes) {
    return GraphFiles.parse(("{'format': 1, 'nodes': {" + nodes + "}}").replace('\'', '"'))
        .orElseThrow();
  }

  private static String inputs(Graph graph, String id) {
    return graph.node(id).orElseThrow().inputs().toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          multiply | color     | {a=tint}            | n
          lerp     | color     | {a=tint}            | n
          hueShift | color     | {color=tint}        | n
          oneMinus | roughness | {x=uv.out.x}        | n
          wetness  | roughness | {roughness=uv.out.x} | n.roughness
          """)
  void aNodeGoesInAWireByThePinsThatAreMeantForIt(
      String type, String pin, String taken, String given) {
    String target = pin.equals("color") ? "baseColor" : pin;
    Graph graph =
        graph(
            "'uv': {'type': 'uv'}, 'tint': {'type': 'color'}, 'n': {'type': '"
                + type
                + "'},"
                + "'end': {'type': 'litOutput', 'inputs': {'baseColor': 'tint', 'roughness': 'uv.out.x'}}");

    Graph inserted = Splices.insert(graph, NODES, "n", "end", target).orElseThrow();

    assertThat(inputs(inserted, "n")).isEqualTo(taken);
    assertThat(inserted.node("end").orElseThrow().inputs())
        .containsEntry(target, Wire.parse(given));
    assertThat(Splices.removeAndHeal(inserted, NODES, Set.of("n")))
        .isEqualTo(Edits.remove(graph, Set.of("n")));
  }

  @Test
  void aNodeWithNoPinsThatFitStaysOutOfTheWire() {
    Graph graph = graph("'tint': {'type': 'color'}, 'n': {'type': 'pan'}," + Bench.output("tint"));

    assertThat(Splices.insert(graph, NODES, "n", "end", "color")).isEmpty();
  }

  @Test
  void healingGoesThroughAChainAndJoinsItsSwizzlesButNeverLeavesAMisfit() {
    Graph graph =
        graph(
            """
            'uv': {'type': 'uv'},
            'a': {'type': 'sin', 'inputs': {'x': 'uv.out.yx'}},
            'b': {'type': 'reroute', 'inputs': {'in': 'a'}},
            'c': {'type': 'expression', 'code': 'float3(p, 0)', 'inputs': {'p': 'uv'}},
            'end': {'type': 'unlitOutput', 'inputs': {'color': 'c', 'alpha': 'b.out.x'}}""");

    assertThat(inputs(Splices.removeAndHeal(graph, NODES, Set.of("a", "b", "c")), "end"))
        .isEqualTo("{alpha=uv.out.y}");
  }

  @Test
  void reroutesAndPortalsLeaveTheShaderAsItWas(@TempDir Path folder) {
    Graph plain =
        graph(
            """
            'p': {'type': 'objectPosition'},
            'wave': {'type': 'sin', 'inputs': {'x': 'p'}},
            'end': {'type': 'unlitOutput', 'inputs': {'color': 'p.out.zyx', 'vertexOffset': 'wave'}}""");
    Position at = new Position(0, 0);
    List<Portals.Reader> readers =
        List.of(new Portals.Reader("wave", "x", at), new Portals.Reader("end", "color", at));
    Graph tidied =
        Splices.reroute(
            Portals.open(plain, "spot", Wire.parse("p"), at, readers, new Random(1)),
            "spot",
            "in",
            "bend",
            at);
    Function<Graph, List<String>> shader =
        graph ->
            MaterialLibrary.of(folder)
                .build(folder.resolve("m.noodle"), graph, Target.GLSL330)
                .compilation()
                .orElseThrow()
                .shader()
                .files()
                .stream()
                .map(file -> file.text())
                .toList();

    assertThat(shader.apply(tidied)).isEqualTo(shader.apply(plain));
    assertThat(Edits.remove(tidied, Set.of("spot")).nodes())
        .containsOnlyKeys("p", "bend", "wave", "end");
    assertThat(Splices.removeAndHeal(tidied, NODES, Set.of("spot", "bend")).nodes())
        .isEqualTo(plain.nodes());
  }
}
