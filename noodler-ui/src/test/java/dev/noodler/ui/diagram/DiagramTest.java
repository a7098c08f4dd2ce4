package dev.noodler.ui.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Type;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.Samples;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramTest {
  private static final Rectangle2D EVERYWHERE = new Rectangle2D(-1e8, -1e8, 2e8, 2e8);

  private static final String STRIPES =
      """
      'parameters': {'speed': {'type': 'float', 'default': 2}, 'grain': {'type': 'sampler2D'}},
      'nodes': {
        'grain': {'type': 'parameter', 'name': 'grain'},
        'result': {'type': 'unlitOutput', 'inputs': {'color': 'tinted', 'alpha': 1}},
        'sample': {'type': 'texture', 'inputs': {'texture': 'grain', 'uv': 'uv'}},
        'speed': {'type': 'parameter', 'name': 'speed'},
        'time': {'type': 'time'},
        'tinted': {'type': 'multiply', 'inputs': {'a': 'sample.rgb', 'b': 'wave'}},
        'uv': {'type': 'uv'},
        'wave': {'type': 'expression', 'code': 'sin(x * 20 + t * s)', 'inputs': {'x': 'uv.out.x', 't': 'time', 's': 'speed'}}
      },
      'layout': {'uv': [40, 80]}
      """;

  @TempDir Path folder;

  private Diagram diagram(String members) {
    Document document = Samples.open(folder, members);
    return Diagram.of(document.graph(), document.report(), Set.of());
  }

  private static void assertTidy(Diagram diagram) {
    assertThat(diagram.linksIn(EVERYWHERE))
        .allMatch(link -> link.curve().start().getX() < link.curve().end().getX());
    assertThat(diagram.boxesIn(EVERYWHERE))
        .allMatch(box -> diagram.boxesIn(box.bounds()).equals(List.of(box)));
  }

  @Test
  void nodesWithoutLayoutFlowLeftToRightAroundThoseThatHaveIt() {
    Diagram diagram = diagram(STRIPES);
    assertThat(diagram.box("uv").orElseThrow().at()).isEqualTo(new Position(40, 80));
    assertThat(diagram.linksIn(EVERYWHERE)).hasSize(8);
    assertTidy(diagram);
  }

  @Test
  void twoThousandNodesArePlacedAndOnlyAScreenfulIsInSight() {
    Map<String, Node> nodes = new HashMap<>(Map.of("n0", Node.of("uv")));
    Random random = new Random(3);
    for (int i = 1; i < 2000; i++) {
      nodes.put(
          "n" + i,
          Node.of("add")
              .withInput("a", Wire.parse("n" + random.nextInt(i)))
              .withInput("b", Wire.parse("n" + (i - 1) / 2)));
    }
    Document document = new Document(Home.untitled(folder), Graph.EMPTY.withNodes(nodes));
    Diagram diagram = Diagram.of(document.graph(), document.report(), Set.of());
    assertTidy(diagram);
    Position middle = diagram.box("n1000").orElseThrow().at();
    assertThat(diagram.boxesIn(new Rectangle2D(middle.x(), middle.y(), 1200, 600)))
        .hasSizeBetween(1, 60);
  }

  @Test
  void aCycleIsStillLaidOutAndDrawn() {
    Diagram diagram =
        diagram(
            "'nodes': {'a': {'type': 'sin', 'inputs': {'x': 'b'}}, 'b': {'type': 'sin', 'inputs': {'x': 'a'}}}");
    assertThat(diagram.linksIn(EVERYWHERE)).hasSize(2);
    assertThat(diagram.box("a").orElseThrow().touches(diagram.box("b").orElseThrow().bounds()))
        .isFalse();
  }

  @Test
  void anUnknownNodeHasAPinForEachOfItsWires() {
    Diagram diagram =
        diagram(
            """
            'nodes': {
              'uv': {'type': 'uv'},
              'odd': {'type': 'mystery', 'inputs': {'p': 'uv', 'q': 3, 'r': 'nowhere'}},
              'out': {'type': 'unlitOutput', 'inputs': {'color': 'odd', 'alpha': 'odd.mask.x', 'typo': 'uv.nope'}}
            }
            """);
    Face odd = diagram.box("odd").orElseThrow().face();
    assertThat(odd.pins().map(pin -> pin.id().name()))
        .containsExactly("p", "q", "r", "out", "mask");
    assertThat(diagram.linksIn(EVERYWHERE))
        .extracting(Link::swizzle)
        .containsExactlyInAnyOrder("", "", "x", "");
  }

  @Test
  void anUnwiredInputShowsItsValueOrWhereItComesFrom() {
    Diagram diagram =
        diagram(
            "'nodes': {'t': {'type': 'texture'}, 'm': {'type': 'multiply', 'inputs': {'a': [0.123456, 2]}}}");
    assertThat(diagram.pin(PinId.input("t", "uv")).orElseThrow().readout())
        .isEqualTo(new Readout.Words("uv"));
    assertThat(diagram.box("m").orElseThrow().face().cells())
        .filteredOn(cell -> cell.input().equals("a"))
        .extracting(Cell::text)
        .containsExactly("0.123", "2");
    assertThat(diagram.pin(PinId.output("m", "out")).orElseThrow().type()).isEqualTo(Type.FLOAT2);
  }

  @Test
  void zoomingKeepsWhatIsUnderThePointerThere() {
    View view = new View(new Point2D(100, 50), 2).zoomed(0.25, new Point2D(300, 250));
    assertThat(view.zoom()).isEqualTo(0.5);
    assertThat(view.toCanvas(new Point2D(300, 250))).isEqualTo(new Point2D(100, 100));
  }
}
