package dev.noodler.graph.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.TestNodes;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Type;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayersTest {
  private static final NodeCatalog CATALOG =
      TestNodes.with(
          node(
              "lit",
              "Output",
              List.of(
                  "color3",
                  "rough1",
                  "metal1",
                  "normal3",
                  "shadow1",
                  "movedPosition3",
                  "movedNormal3")),
          node(
              "moss",
              "Surface",
              List.of("color3", "normal3", "amount1"),
              "color3",
              "normal3",
              "coverage1"),
          node("wet", "Surface", List.of("color3", "rough1", "metal1"), "color3", "rough1"),
          node("micro", "Surface", List.of("normal3", "shadow1"), "out1>shadow"),
          node("grey", "Surface", List.of("color1"), "color1"),
          node("gauge", "Surface", List.of("color3"), "level1"),
          node("tint", "Color", List.of("color3"), "color3"),
          node(
              "bend", "Motion", List.of("position3", "normal3", "rough1"), "position3", "normal3"));

  private static final String STONE =
      """
      'p': {'type': 'position'}, 't': {'type': 'time'},
      'out': {'type': 'lit', 'inputs': {'color': 'p.out.zyx', 'rough': 0.8, 'metal': 't', 'normal': 'p'}}
      """;

  /** Each pin is a name and a width, and an output may say after {@code >} what it feeds. */
  private static Signature node(
      String name, String category, List<String> inputs, String... outputs) {
    return new Signature(
        name,
        category,
        "",
        inputs.stream()
            .map(pin -> InputPin.of(name(pin), type(pin), new Fallback.Constant(Literal.of(0))))
            .toList(),
        Arrays.stream(outputs)
            .map(
                pin ->
                    new OutputPin(
                        name(pin),
                        type(pin),
                        "",
                        null,
                        pin.contains(">") ? pin.replaceAll(".*>", "") : name(pin)))
            .toList());
  }

  private static String name(String pin) {
    return pin.replaceAll("\\d.*", "");
  }

  private static PinType type(String pin) {
    return new PinType.Fixed(pin.contains("3") ? Type.FLOAT3 : Type.FLOAT);
  }

  /**
   * Adds nodes one by one, each given as its type and perhaps a digit, which together are its id.
   */
  private static Graph drop(String nodes, String... ids) {
    Graph graph = TestNodes.graph(nodes);
    for (String id : ids) {
      graph = Layers.splice(graph.withNode(id, Node.of(name(id))), CATALOG, id);
    }
    return graph;
  }

  private static String inputs(Graph graph, String id) {
    return graph.node(id).orElseThrow().inputs().toString();
  }

  @Test
  void layersStackInTheOrderThatTheyAreDropped() {
    Graph graph = drop(STONE, "moss", "wet");

    assertThat(inputs(graph, "moss")).isEqualTo("{color=p.out.zyx, normal=p}");
    assertThat(inputs(graph, "wet")).isEqualTo("{color=moss.color, metal=t, rough=0.8}");
    assertThat(inputs(graph, "out"))
        .isEqualTo("{color=wet.color, metal=t, normal=moss.normal, rough=wet.rough}");
  }

  @Test
  void anOutputGoesToThePinThatItSaysItFeeds() {
    Graph graph = drop(STONE, "micro1", "micro2");

    assertThat(inputs(graph, "micro2")).isEqualTo("{normal=p, shadow=micro1}");
    assertThat(inputs(graph, "out")).contains("normal=p,", "shadow=micro2");
  }

  @Test
  void motionsChainThroughTheMovedVertexAndLeaveThePixelsNormalAlone() {
    Graph graph = drop(STONE, "bend1", "bend2");

    assertThat(inputs(graph, "bend1")).isEqualTo("{}");
    assertThat(inputs(graph, "bend2")).isEqualTo("{normal=bend1.normal, position=bend1.position}");
    assertThat(inputs(graph, "out"))
        .contains("movedNormal=bend2.normal, movedPosition=bend2.position, normal=p,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tint", "gauge", "grey"})
  void aNodeThatIsNoLayerFeedsNothingOrCannotTakeWhatIsThereIsLeftUnwired(String type) {
    assertThat(drop(STONE, type)).isEqualTo(TestNodes.graph(STONE).withNode(type, Node.of(type)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'t': {'type': 'time'}", STONE + ", 'other': {'type': 'lit'}"})
  void withoutOneOutputThereIsNowhereToSplice(String nodes) {
    assertThat(drop(nodes, "wet"))
        .isEqualTo(TestNodes.graph(nodes).withNode("wet", Node.of("wet")));
  }
}
