package dev.noodler.ui.watch;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.nodes.library.UserNodes;
import dev.noodler.ui.document.Samples;
import java.util.ArrayList;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PinFollowerTest {
  private static final String FIRST =
      "float f(float a, float3 b, float c, out float x, out float y)";

  private final PinFollower follower = new PinFollower(library(FIRST));
  private final Graph graph =
      Samples.graph(
          """
          'nodes': {
            't': {'type': 'time'},
            'n': {'type': 'f', 'inputs': {'a': 't', 'b': [1, 2, 3]}},
            'use': {'type': 'add', 'inputs': {'a': 'n', 'b': 'n.y.xx'}}}""");

  /** A library with one function, which sets whichever outputs its header has. */
  private static NodeLibrary library(String header) {
    String body =
        Pattern.compile("out float (\\w+)")
            .matcher(header)
            .results()
            .map(output -> output.group(1) + " = 0;")
            .collect(joining());
    String text = header + "{" + body + (header.startsWith("void") ? "}" : "return 0; }");
    return NodeLibrary.builtIn()
        .with(UserNodes.nodesOf(new CgSource("f.cg", text), new ArrayList<>()));
  }

  private static String wires(Graph graph) {
    Node node = graph.node("n").orElseThrow();
    return node.type() + node.inputs() + graph.node("use").orElseThrow().inputs();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          float f(float c, float3 b, float more, float a, out float y, out float x) | f{a=t, b=[1, 2, 3]}{a=n, b=n.y.xx}
          float f(float p, float3 q, float c, out float x, out float z)   | f{p=t, q=[1, 2, 3]}{a=n, b=n.z.xx}
          float f(float3 b, float c, float p, out float x, out float y)   | f{b=[1, 2, 3], p=t}{a=n, b=n.y.xx}
          float f(float3 a, float2 b, float c, out float x, out float y)  | f{a=t, b=[1, 2]}{a=n, b=n.y.xx}
          float f(float a, float4 q, float c, out float x, out float y)   | f{a=t, q=[1, 2, 3, 1]}{a=n, b=n.y.xx}
          float f(float3 b, float c, out float x)                         | f{a=t, b=[1, 2, 3]}{a=n, b=n.y.xx}
          void f(float a, float3 b, float c, out float x, out float y)    | f{a=t, b=[1, 2, 3]}{a=n.out, b=n.y.xx}
          float g(float a, float3 b, float c, out float x, out float y)   | g{a=t, b=[1, 2, 3]}{a=n, b=n.y.xx}
          float g(float other)                                            | f{a=t, b=[1, 2, 3]}{a=n, b=n.y.xx}
          """)
  void wiresAndValuesStayOnTheirPins(String header, String expected) {
    assertThat(wires(follower.follow(graph, library(header)))).isEqualTo(expected);
  }

  @Test
  void aRenameIsFollowedAcrossASaveThatDoesNotParse() {
    NodeLibrary broken = library("float f(float p");

    assertThat(follower.follow(graph, broken)).isEqualTo(graph);
    assertThat(wires(follower.follow(graph, library(FIRST.replace(" a,", " p,")))))
        .startsWith("f{b=[1, 2, 3], p=t}");
  }

  @Test
  void aWireFromTheFirstOutputStaysOnItWhenAnotherComesFirst() {
    NodeLibrary before = library("void f(out float x, out float y)");

    assertThat(
            wires(
                new PinFollower(before).follow(graph, library("void f(out float y, out float x)"))))
        .endsWith("{a=n.x, b=n.y.xx}");
  }
}
