package dev.noodler.graph.check;

import static dev.noodler.graph.TestNodes.CATALOG;
import static dev.noodler.graph.TestNodes.graph;
import static dev.noodler.graph.TestNodes.messages;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeCheckerTest {
  private static final String SOURCES =
      "'uv': {'type': 'uv'}, 'time': {'type': 'time'}, 'p': {'type': 'position'}, 'flag': {'type': 'flag'}, 'end': {'type': 'output'}, ";

  private static CheckReport check(String nodes) {
    return TypeChecker.check(graph(nodes), CATALOG);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'a': 1, 'b': 2                 | float
      'a': 'uv', 'b': 2              | float2
      'a': 'time', 'b': 'p'          | float3
      'a': 'time', 'b': [1, 2, 3, 4] | float4
      'a': 'p.out.xz', 'b': 'uv'     | float2
      'a': 'time.out.rrr'            | float3
      """)
  void genericPinsTakeTheWidestWire(String inputs, String type) {
    CheckReport report = check(SOURCES + "'sum': {'type': 'add', 'inputs': {" + inputs + "}}");

    assertThat(report.diagnostics()).isEmpty();
    assertThat(report.node("sum").orElseThrow().outputs().get(0).type()).hasToString(type);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      add     | 'a': 'p', 'b': 'uv'    | n.b: error: expects float3 to match n.a, but uv.out is float2. Add a swizzle such as "uv.out.xyx".
      pan     | 'uv': 'p'              | n.uv: error: expects float2, but p.out is float3. Add a swizzle such as "p.out.xy".
      pan     | 'uv': 'p.out.zyx'      | n.uv: error: expects float2, but p.out.zyx is float3. Add a swizzle such as "p.out.zy".
      pan     | 'uv': [1, 2, 3]        | n.uv: error: expects float2, but the value is [1, 2, 3]. Write it like [1, 1], within what 32 bits hold.
      add     | 'a': 'flag'            | n.a: error: expects float, but flag.out is bool. Convert it with an expression node, such as "float(x)".
      add     | 'a': 1e39              | n.a: error: expects float, but the value is 1e39. Write it like 1, within what 32 bits hold.
      add     | 'a': null              | n.a: error: expects float, but the value is null. Write it like 1, within what 32 bits hold.
      count   | 'n': 1.5               | n.n: error: expects int, but the value is 1.5. Write it like 1, within what 32 bits hold.
      add     | 'a': 'tiem'            | n.a: error: the wire comes from "tiem", but there is no such node. Did you mean "time"?
      add     | 'a': '0.5'             | n.a: error: the wire comes from "0", but there is no such node. A number is written without quotes.
      add     | 'a': 'uv.x'            | n.a: error: "uv" has no output "x". For a swizzle, name the pin first: "uv.out.x".
      add     | 'a': 'uv.value'        | n.a: error: "uv" has no output "value". It has: out.
      add     | 'a': 'uv.otu'          | n.a: error: "uv" has no output "otu". Did you mean "out"?
      add     | 'a': 'uv.out.z'        | n.a: error: uv.out is float2, which does not have the components "z".
      add     | 'a': 'uv.out.xg'       | n.a: error: "xg" is not a swizzle. Use one to four of xyzw, or of rgba.
      add     | 'a': 'end'             | n.a: error: "end" is the material's output, and nothing can be wired from it.
      mask    | 'centre': 1            | n.centre: error: mask has no input "centre". Did you mean "center"?
      addd    | 'a': 1                 | n: error: unknown node type "addd". Did you mean "add"?
      add     | 'a': 'n'               | n.a: error: the wires form a cycle: n -> n. Remove one of them.
      output  | 'alpha': 1             | n: error: a material has one output node, and "end" is one already. Remove one of them.
      """)
  void aMistakeIsNamedWithItsPlaceAndTheWayOut(String type, String inputs, String message) {
    CheckReport report =
        check(SOURCES + "'n': {'type': '" + type + "', 'inputs': {" + inputs + "}}");

    assertThat(messages(report.result())).containsExactly(message);
  }

  @Test
  void everyProblemIsReportedOnceAndNothingDownstreamOfIt() {
    CheckReport report =
        check(
            """
        'uv': {'type': 'uv'}, 'lost': {'type': 'sparkle'},
        'after': {'type': 'add', 'inputs': {'a': 'lost.anything'}},
        'x': {'type': 'add', 'inputs': {'a': 'y'}}, 'y': {'type': 'add', 'inputs': {'a': 'z'}},
        'z': {'type': 'add', 'inputs': {'b': 'x'}},
        'end': {'type': 'output', 'inputs': {'color': 'uv', 'alpha': 'after'}}""");

    assertThat(report.diagnostics())
        .extracting(found -> found.place().toString())
        .containsExactlyInAnyOrder("lost", "z.b", "end.color");
    assertThat(messages(report.result())).anyMatch(line -> line.contains("z -> y -> x -> z"));
    assertThat(report.signature("after")).isPresent();
    assertThat(report.node("after")).isEmpty();
  }

  @Test
  void aNumberJustPastTheMiddleOfTwoFloatsRoundsAwayFromIt() {
    Literal literal = new Literal(new Json.Num(new BigDecimal("1.00000005960464477539062500001")));

    assertThat(literal.as(Type.FLOAT)).contains(Value.floats(Math.nextUp(1f)));
  }

  @Test
  void aGraphNeedsAnOutput() {
    assertThat(messages(check("'uv': {'type': 'uv'}").result()))
        .containsExactly("error: the graph has no output node. Add an unlitOutput or a litOutput.");
  }

  @Test
  void anUnwiredTextureStopsTheBuildOnlyOnceItIsUsed() {
    String texture = "'t': {'type': 'texture'}, ";

    assertThat(check(texture + "'end': {'type': 'output'}").result().isOk()).isTrue();
    assertThat(
            messages(
                check(texture + "'end': {'type': 'output', 'inputs': {'color': 't'}}").result()))
        .containsExactly("t.texture: error: needs a wire. Connect a sampler2D parameter.");
  }

  @Test
  void aDefaultCanBeAnEngineInput() {
    CheckedInput input =
        check(SOURCES + "'n': {'type': 'pan'}").node("n").orElseThrow().inputs().get(0);

    assertThat(((CheckedInput.FromDefault) input.source()).node().node().type()).isEqualTo("uv");
  }

  @Test
  void aWireIsMarkedWhereItsSpaceChanges() {
    CheckReport report =
        check(
            SOURCES
                + """
        'o': {'type': 'objectPosition'},
        'asked': {'type': 'mask', 'inputs': {'center': 'o'}},
        'met': {'type': 'add', 'inputs': {'a': 'o', 'b': 'p'}},
        'alone': {'type': 'add', 'inputs': {'a': 'o', 'b': 1}},
        'shuffled': {'type': 'mask', 'inputs': {'center': 'o.out.zyx'}}""");
    Function<String, List<Boolean>> marks =
        id -> report.node(id).orElseThrow().inputs().stream().map(CheckedInput::converts).toList();

    assertThat(marks.apply("asked")).containsExactly(true);
    assertThat(marks.apply("met")).containsExactly(true, false);
    assertThat(marks.apply("alone")).containsExactly(false, false);
    assertThat(marks.apply("shuffled")).containsExactly(false);
  }

  @Test
  void aChainAtTheLimitNeedsNoDeepStackAndOneMoreIsRefused() {
    Map<String, Node> nodes = new HashMap<>(Map.of("n0", Node.of("time")));
    for (int i = 1; i < 49_999; i++) {
      nodes.put("n" + i, Node.of("add").withInput("a", Wire.parse("n" + (i - 1))));
    }
    Graph chain =
        Graph.EMPTY
            .withNodes(nodes)
            .withNode("end", Node.of("output").withInput("alpha", Wire.parse("n49998")));

    assertThat(TypeChecker.check(chain, CATALOG).result().orElseThrow().node("n49998").outputs())
        .containsExactly(Flow.plain(Type.FLOAT));
    assertThat(messages(TypeChecker.check(chain.withNode("more", Node.of("uv")), CATALOG).result()))
        .singleElement()
        .asString()
        .contains("limit of 50,000");
    assertThat(
            messages(
                TypeChecker.check(
                        chain.withNode("n0", Node.of("add").withInput("a", Wire.parse("n49998"))),
                        CATALOG)
                    .result()))
        .singleElement()
        .asString()
        .contains("cycle", "(49,987 more)");
  }
}
