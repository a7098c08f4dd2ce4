package dev.noodler.graph.edit;

import static dev.noodler.graph.TestNodes.graph;
import static dev.noodler.graph.TestNodes.messages;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.TestNodes;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ParameterEditsTest {
  private static final NodeCatalog CATALOG =
      TestNodes.with(
          new Signature(
              "glow",
              "",
              "",
              List.of(
                  pin("tint", Type.FLOAT3, new Fallback.Constant(Literal.of(1)), null),
                  pin("power", Type.FLOAT, new Fallback.Constant(Literal.of(2)), new Range(0, 8)),
                  pin("rim", Type.FLOAT, new Fallback.SameAs("power"), null)),
              List.of(new OutputPin("out", new PinType.Fixed(Type.FLOAT3), "", null))));

  private final Graph glowing =
      graph(
          """
          'power': {'type': 'glow', 'inputs': {'tint': [4, 0.5, 0], 'power': 0.1}},
          'pan': {'type': 'pan'}, 'end': {'type': 'output', 'inputs': {'color': 'power'}}""");

  private static InputPin pin(String name, Type type, Fallback fallback, @Nullable Range range) {
    return new InputPin(
        name,
        new PinType.Fixed(type),
        fallback,
        "The " + name + ".",
        range,
        null,
        null,
        name.equals("tint"),
        List.of(),
        InputPin.Visibility.SHOWN);
  }

  private static Result<Graph> promote(Graph graph, String id, String pin) {
    return ParameterEdits.promote(graph, TypeChecker.check(graph, CATALOG), id, pin);
  }

  private static Result<Graph> demote(Graph graph, String name) {
    return ParameterEdits.demote(graph, TypeChecker.check(graph, CATALOG), name);
  }

  /** Each name is a parameter, in the group that follows its slash. */
  private static Graph listing(String... entries) {
    Graph graph = Graph.EMPTY;
    for (String entry : entries) {
      String[] parts = entry.split("/", -1);
      graph =
          graph.withParameter(parts[0], Parameter.Numeric.of(Value.floats(0)).withGroup(parts[1]));
    }
    return graph;
  }

  @Test
  void aPromotedConstantKeepsItsValueRangeColourAndHelp() {
    Graph promoted =
        promote(promote(glowing, "power", "tint").orElseThrow(), "power", "power").orElseThrow();

    assertThat(GraphFiles.format(promoted).replace('"', '\''))
        .contains(
            "'tint': {'type': 'float3', 'default': [4, 0.5, 0], 'color': true, 'help': 'The tint.'}",
            "'power': {'type': 'float', 'default': 0.1, 'range': [0, 8], 'help': 'The power.'}",
            "'inputs': {'power': 'power_2', 'tint': 'tint'}");
  }

  @Test
  void demotingUndoesPromoting() {
    Graph placed = Edits.move(glowing, Map.of("power", new Position(0, 0)));
    Graph back = demote(promote(placed, "power", "power").orElseThrow(), "power").orElseThrow();

    assertThat(GraphFiles.format(back)).isEqualTo(GraphFiles.format(placed));
  }

  @Test
  void aPinThatFollowsAnotherIsPromotedWithThatOnesValue() {
    Parameter rim = promote(glowing, "power", "rim").orElseThrow().parameters().get("rim");

    assertThat(((Parameter.Numeric) rim).value()).isEqualTo(Value.floats(0.1));
  }

  @Test
  void aPinWithNoConstantIsNotPromoted() {
    assertThat(messages(promote(glowing, "pan", "uv")))
        .singleElement()
        .asString()
        .contains("Set a value");
    assertThat(promote(glowing, "end", "color").isOk()).isFalse();
  }

  @Test
  void demotingAppliesSwizzlesAndRefusesToChangeAType() {
    Graph graph =
        graph(
                """
                'v': {'type': 'parameter', 'name': 'v'}, 'n': {'type': 'parameter', 'name': 'n'},
                'sum': {'type': 'add', 'inputs': {'a': 'v.out.zx', 'b': 'n'}}""")
            .withParameter("v", Parameter.Numeric.of(Value.floats(1, 2, 3)))
            .withParameter("n", Parameter.Numeric.of(Value.of(Type.INT, 1)));

    assertThat(demote(graph, "v").orElseThrow().node("sum").orElseThrow().inputs().get("a"))
        .hasToString("[3, 1]");
    assertThat(messages(demote(graph, "n"))).singleElement().asString().contains("sum.b", "static");
  }

  @Test
  void aMovedParameterJoinsTheGroupAndTheOrderCountsAsAChange() {
    Graph graph = listing("a/", "b/Moss", "c/Moss", "d/Rain");

    assertThat(ParameterEdits.move(graph, "d", "Moss", 1))
        .isEqualTo(listing("a/", "b/Moss", "d/Moss", "c/Moss"));
    assertThat(ParameterEdits.move(graph, "b", "Moss", 9))
        .isEqualTo(listing("a/", "c/Moss", "b/Moss", "d/Rain"))
        .isNotEqualTo(graph);
    assertThat(ParameterEdits.move(graph, "a", "New", 0))
        .isEqualTo(listing("b/Moss", "c/Moss", "d/Rain", "a/New"));
  }

  @Test
  void groupsGatherTheirParametersWhereverTheFileHasThem() {
    Graph graph = listing("a/Rain", "b/", "c/Moss", "d/Rain");

    assertThat(ParameterEdits.groups(graph.parameters()))
        .hasToString("{=[b], Rain=[a, d], Moss=[c]}");
    assertThat(ParameterEdits.move(graph, "d", "Rain", 1)).isEqualTo(graph);
  }

  @Test
  void onlyATexturesFirstImageDecidesItsColourSpace() {
    Parameter.Texture blank = Parameter.Texture.of("", Sampling.DEFAULT);

    assertThat(ImageClips.withImage(blank, "maps/rock_normal.png").sampling().colorSpace())
        .isEqualTo(Sampling.ColorSpace.LINEAR);
    assertThat(ImageClips.withImage(blank.withPath("a.png"), "rock_normal.png"))
        .isEqualTo(blank.withPath("rock_normal.png"));
  }
}
