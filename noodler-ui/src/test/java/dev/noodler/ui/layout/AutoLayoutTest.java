package dev.noodler.ui.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.FrameBox;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.Samples;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoLayoutTest {
  private static final Rectangle2D EVERYWHERE = new Rectangle2D(-1e8, -1e8, 2e8, 2e8);
  private static final String LESSON =
      "Water fills the low ground first, and then it darkens the stones. ";

  @TempDir Path folder;

  /**
   * A graph of additions, each of two of the {@code reach} nodes before it, in frames of a size.
   */
  private static Graph sums(int count, int reach, int frameSize, long seed) {
    Random random = new Random(seed);
    Map<String, Node> nodes = new HashMap<>(Map.of("n0", Node.of("uv")));
    for (int i = 1; i < count; i++) {
      nodes.put(
          "n" + i,
          Node.of("add")
              .withInput("a", Wire.parse("n" + (i - 1 - random.nextInt(Math.min(i, reach)))))
              .withInput("b", Wire.parse("n" + (i - 1 - random.nextInt(Math.min(i, reach))))));
    }
    Map<String, Frame> frames = new HashMap<>();
    for (int first = 1; first + frameSize < count; first += frameSize + 1) {
      List<String> ids = IntStream.range(first, first + frameSize).mapToObj(i -> "n" + i).toList();
      frames.put(
          "f" + first, Frame.of("Frame " + first, ids).withText(LESSON.repeat(random.nextInt(4))));
    }
    return Graph.EMPTY.withNodes(nodes).withFrames(frames);
  }

  private CheckReport check(Graph graph) {
    return TypeChecker.check(graph, Home.untitled(folder).catalog());
  }

  private Diagram tidy(Graph graph) {
    CheckReport report = check(graph);
    return Diagram.of(AutoLayout.tidy(graph, report), report, Set.of());
  }

  private static void assertNothingOverlaps(Diagram diagram) {
    assertThat(diagram.boxesIn(EVERYWHERE))
        .allMatch(box -> diagram.boxesIn(box.bounds()).equals(List.of(box)));
    for (FrameBox frame : diagram.framesIn(EVERYWHERE)) {
      assertThat(diagram.framesIn(frame.bounds())).containsExactly(frame);
      assertThat(diagram.boxesIn(frame.head())).isEmpty();
      assertThat(diagram.boxesIn(frame.bounds()))
          .extracting(NodeBox::id)
          .containsExactlyInAnyOrderElementsOf(frame.nodes());
    }
  }

  private static void assertLeftToRight(Diagram diagram) {
    assertThat(diagram.linksIn(EVERYWHERE))
        .allMatch(link -> link.curve().start().getX() < link.curve().end().getX());
  }

  @ParameterizedTest
  @CsvSource({"12, 4, 1", "30, 9, 5", "160, 12, 7", "700, 30, 9"})
  void wiresRunLeftToRightAndAFrameHoldsItsTextAndItsOwnNodesOnly(
      int count, int reach, int frameSize) {
    Graph graph = sums(count, reach, frameSize, count);

    Diagram diagram = tidy(graph);

    assertLeftToRight(diagram);
    assertNothingOverlaps(diagram);
    assertThat(diagram.framesIn(EVERYWHERE))
        .hasSameSizeAs(graph.frames().keySet())
        .allSatisfy(
            frame ->
                assertThat(String.join(" ", frame.face().lines()))
                    .isEqualTo(graph.frames().get(frame.id()).text().strip()));
  }

  @Test
  void framesThatFeedEachOtherStillDoNotOverlap() {
    Graph graph =
        sums(8, 1, 99, 1)
            .withFrame("even", Frame.of("Even", List.of("n0", "n2", "n4")))
            .withFrame("odd", Frame.of("Odd", List.of("n1", "n3", "n5")));

    assertNothingOverlaps(tidy(graph));
  }

  @Test
  void sourcesAreInTheOrderOfThePinsThatTheyFeedEvenFromInsideAFrame() {
    Diagram diagram =
        tidy(
            Samples.graph(
                """
        'nodes': {
          'a': {'type': 'time'}, 'b': {'type': 'time'}, 'c': {'type': 'time'},
          'mix': {'type': 'lerp', 'inputs': {'a': 'c', 'b': 'a', 't': 'b'}}
        },
        'frames': {'clocks': {'nodes': ['a', 'b', 'c']}}
        """));

    assertThat(Stream.of("c", "a", "b").map(id -> diagram.box(id).orElseThrow().at().y()))
        .isSorted();
  }

  @Test
  void theLayoutDependsNeitherOnTheOldOneNorOnChance() {
    Graph graph = sums(24, 8, 5, 2);
    Graph scattered =
        graph.withLayout(Map.of("n3", new Position(900, -70), "gone", new Position(1, 1)));

    assertThat(AutoLayout.tidy(scattered, check(graph)))
        .isEqualTo(AutoLayout.tidy(graph, check(graph)));
  }

  @Test
  void aChainAsLongAsAGraphMayBeIsLaidOut() {
    Diagram diagram = tidy(sums(Limits.GRAPH_NODES, 1, 4, 3));

    assertLeftToRight(diagram);
  }

  @Test
  void theLongestChainThatElkGetsDoesNotOverflowItsStack() {
    assertLeftToRight(tidy(sums(500, 1, 999, 4)));
  }
}
