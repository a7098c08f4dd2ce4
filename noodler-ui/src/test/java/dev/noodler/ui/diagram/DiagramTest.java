package dev.noodler.ui.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Space;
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
  void aDiagramThatFollowsEditsIsTheSameAsOneMadeAfresh() {
    Map<String, Node> nodes = new HashMap<>(Map.of("n0", Node.of("uv")));
    for (int i = 1; i < 160; i++) {
      nodes.put("n" + i, Node.of("add").withInput("a", Wire.parse("n" + (i - 1) / 2)));
    }
    Map<String, Position> layout = new HashMap<>();
    Random random = new Random(5);
    nodes.keySet().forEach(id -> layout.put(id, anywhere(random)));
    Graph first =
        Graph.EMPTY
            .withNodes(nodes)
            .withLayout(layout)
            .withFrame("f", Frame.of("Some", List.of("n3", "n4", "n5")));
    Document document = new Document(Home.untitled(folder), first);
    Diagram followed = Diagram.of(document.graph(), document.report(), Set.of());

    for (int step = 0; step < 150; step++) {
      document.edit("Edit", edited(document.graph(), random));
      followed = followed.after(document.graph(), document.report(), Set.of());

      Diagram fresh = Diagram.of(document.graph(), document.report(), Set.of());
      Rectangle2D part = new Rectangle2D(random.nextInt(4000), random.nextInt(4000), 900, 600);
      assertThat(followed.boxesIn(EVERYWHERE)).isEqualTo(fresh.boxes());
      assertThat(followed.linksIn(EVERYWHERE)).isEqualTo(fresh.linksIn(EVERYWHERE));
      assertThat(followed.framesIn(EVERYWHERE)).isEqualTo(fresh.framesIn(EVERYWHERE));
      assertThat(followed.boxesIn(part))
          .isEqualTo(fresh.boxes().stream().filter(box -> box.bounds().intersects(part)).toList());
      assertThat(followed.linksIn(part))
          .isEqualTo(
              fresh.linksIn(EVERYWHERE).stream()
                  .filter(link -> link.curve().touches(part))
                  .toList());
    }
  }

  private static Position anywhere(Random random) {
    return new Position(random.nextInt(5000), random.nextInt(5000));
  }

  private static Graph edited(Graph graph, Random random) {
    String id = graph.idAt(random.nextInt(graph.nodes().size()));
    Wire wire = Wire.parse(graph.idAt(random.nextInt(graph.nodes().size())));
    int kind = random.nextInt(60);
    if (kind == 0) {
      return Edits.remove(graph, Set.of(id));
    }
    return kind < 40
        ? Edits.move(graph, Map.of(id, anywhere(random)))
        : Edits.change(
            graph, id, node -> node.withInput("b", kind < 50 ? wire : Literal.of(kind, 1)));
  }

  @Test
  void aWireIsHitOnItsCurveAndNotInTheCornersOfItsBounds() {
    Diagram diagram =
        diagram(
            """
            'nodes': {'a': {'type': 'time'}, 'b': {'type': 'sin', 'inputs': {'x': 'a'}}},
            'layout': {'a': [0, 0], 'b': [1150, 800]}
            """);
    Point2D start = diagram.centreOf(PinId.output("a", "out")).orElseThrow();
    Point2D end = diagram.centreOf(PinId.input("b", "x")).orElseThrow();

    assertThat(diagram.linkNear(start.midpoint(end), 3)).isPresent();
    assertThat(diagram.linkNear(new Point2D(end.getX() - 50, start.getY() + 50), 30)).isEmpty();
  }

  @Test
  void aPinSaysWhichSpacesItsWireIsConvertedBetween() {
    Diagram diagram =
        diagram(
            """
            'nodes': {
              'local': {'type': 'objectPosition'}, 'world': {'type': 'position'},
              'm': {'type': 'sphereMask', 'inputs': {'position': 'local', 'center': 'world'}}
            }
            """);

    assertThat(diagram.pin(PinId.input("m", "position")).orElseThrow().conversion())
        .isEqualTo(new Pin.Conversion(Space.OBJECT, Space.WORLD));
    assertThat(diagram.pin(PinId.input("m", "center")).orElseThrow().conversion()).isNull();
  }

  @Test
  void aPortalShowsItsNameAtBothEndsAndNoWireBetweenThem() {
    Diagram diagram =
        diagram(
            """
            'nodes': {
              't': {'type': 'time'},
              'clock': {'type': 'portalIn', 'inputs': {'in': 't'}},
              'far': {'type': 'portalOut', 'inputs': {'in': 'clock'}},
              's': {'type': 'sin', 'inputs': {'x': 'far'}}
            }
            """);

    assertThat(diagram.box("far").orElseThrow().face().title()).isEqualTo("clock");
    assertThat(diagram.linksIn(EVERYWHERE))
        .extracting(link -> link.to().id().node())
        .containsExactly("clock", "s");
  }

  @Test
  void hidingThumbnailsShortensNodesAndMovesNoPin() {
    Diagram shown = diagram(STRIPES);
    Diagram hidden = shown.withThumbnails(false);

    assertThat(shown.box("tinted").orElseThrow().thumbnail()).isPresent();
    assertThat(hidden.boxes()).allMatch(box -> box.thumbnail().isEmpty());
    assertThat(hidden.box("tinted").orElseThrow().face().height())
        .isLessThan(shown.box("tinted").orElseThrow().face().height() - Face.Thumbnail.SIDE);
    assertThat(hidden.linksIn(EVERYWHERE)).isEqualTo(shown.linksIn(EVERYWHERE));
  }

  @Test
  void zoomingKeepsWhatIsUnderThePointerThere() {
    View view = new View(new Point2D(100, 50), 2).zoomed(0.25, new Point2D(300, 250));
    assertThat(view.zoom()).isEqualTo(0.5);
    assertThat(view.toCanvas(new Point2D(300, 250))).isEqualTo(new Point2D(100, 100));
  }
}
