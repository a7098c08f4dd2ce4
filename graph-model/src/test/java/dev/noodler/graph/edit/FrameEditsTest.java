package dev.noodler.graph.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.TestNodes;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Graph;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FrameEditsTest {
  private static final String TEXT =
      """
      {
        "format": 1,
        "name": "Drift",
        "help": "Slides a \\"pattern\\".",
        "nodes": {
          "a": {"type": "uv"},
          "b": {"type": "pan", "inputs": {"uv": "a"}},
          "c": {"type": "time"}
        },
        "frames": {
          "clock": {"nodes": ["c"]},
          "slide": {"title": "Slide", "text": "Größe <b>", "nodes": ["a", "b"], "tint": [1, 0, 0]}
        },
        "layout": {
          "a": [0, 0]
        }
      }
      """;
  private static final Graph GRAPH = GraphFiles.parse(TEXT).orElseThrow();

  private static Result<Graph> parse(String frames) {
    return GraphFiles.parse(
        ("{'format': 1, 'nodes': {'moss': {'type': 'uv'}},\n'frames': " + frames + "}")
            .replace('\'', '"'));
  }

  @Test
  void helpAndFramesAreSavedBackWithTheirUnknownKeys() {
    assertThat(GRAPH.help()).isEqualTo("Slides a \"pattern\".");
    assertThat(GraphFiles.format(GRAPH)).isEqualTo(TEXT);
    assertThat(
            GraphFiles.format(
                GraphFiles.parse(TEXT.replace("\"a\", \"b\"", "\"b\", \"a\", \"b\""))
                    .orElseThrow()))
        .isEqualTo(TEXT);
  }

  @Test
  void aFrameOfTheWrongFormIsRefusedWithEveryReason() {
    assertThat(TestNodes.messages(parse("{'f': {'title': 3, 'nodes': 'moss'}, 'g': {}, 'h': 1}")))
        .containsExactly(
            "2:39: error: \"nodes\" must be a list of texts, such as [\"a\", \"b\"].",
            "2:27: error: \"title\" must be text, in quotes.",
            "2:53: error: the frame \"g\" needs \"nodes\": the ids of those that it surrounds.",
            "2:62: error: the frame \"h\" must be an object, in { }.");
  }

  @Test
  void aFrameThatNamesTheWrongNodesOpensWithWarningsAndLosesNothing() {
    Result<Graph> read = parse("{'g': {'nodes': ['moss']}, 'f': {'nodes': ['moss', 'mos']}}");

    assertThat(TestNodes.messages(read))
        .satisfiesExactly(
            lost ->
                assertThat(lost)
                    .contains("warning", "\"mos\", and there is no such node", "\"moss\""),
            shared -> assertThat(shared).contains("warning", "which is in the frame \"f\""));
    assertThat(read.orElseThrow().framedNodes()).isEqualTo(Map.of("f", List.of("moss")));
    assertThat(GraphFiles.format(read.orElseThrow())).contains("[\"mos\", \"moss\"]", "\"g\"");
  }

  @Test
  void aRenamedNodeStaysInItsFrame() {
    assertThat(Edits.rename(GRAPH, "a", "z").orElseThrow().framedNodes())
        .containsEntry("slide", List.of("b", "z"));
  }

  @Test
  void aDeletedNodeLeavesItsFrameAndTheLastTakesTheFrameWithIt() {
    Graph graph = Edits.remove(GRAPH, Set.of("a", "c"));

    assertThat(graph.frames()).containsOnlyKeys("slide");
    assertThat(graph.frames().get("slide").nodes()).containsExactly("b");
  }

  @Test
  void aNodeIsInOneFrameAtMost() {
    Graph added = FrameEdits.add(GRAPH, "z", Frame.of("New", List.of("b", "c")));

    assertThat(added.framedNodes())
        .isEqualTo(Map.of("slide", List.of("a"), "z", List.of("b", "c")));
    assertThat(FrameEdits.enclose(added, "slide", List.of("a", "b")).framedNodes())
        .isEqualTo(Map.of("slide", List.of("a", "b"), "z", List.of("c")));
  }

  @Test
  void removingAFrameLeavesItsNodes() {
    Graph graph = FrameEdits.remove(GRAPH, "slide");

    assertThat(graph.frames()).containsOnlyKeys("clock");
    assertThat(graph.nodes()).isEqualTo(GRAPH.nodes());
  }
}
