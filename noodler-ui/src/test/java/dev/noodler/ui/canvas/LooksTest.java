package dev.noodler.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Type;
import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.Pin;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.diagram.View;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LooksTest {
  private static final Path ROOT = Path.of(System.getProperty("noodler.root"));

  @TempDir Path folder;

  @Test
  void everyCategoryOfTheLibraryHasAHeaderColour() throws IOException {
    List<String> categories =
        Files.readAllLines(ROOT.resolve("docs/nodes.md")).stream()
            .filter(line -> line.startsWith("## ") && line.endsWith(" nodes"))
            .map(line -> line.substring("## ".length(), line.length() - " nodes".length()))
            .toList();

    assertThat(categories)
        .contains("Math", "Wiring")
        .noneMatch(category -> Role.ofCategory(category) == Role.HEADER_OTHER);
  }

  @Test
  void everyRoleHasAColourInBothThemes() throws IOException {
    String sheet =
        Files.readString(
            ROOT.resolve("noodler-ui/src/main/resources/dev/noodler/ui/canvas/canvas.css"));
    String dark = sheet.substring(0, sheet.indexOf(".root.light"));
    String light = sheet.substring(dark.length());

    for (Role role : Role.values()) {
      String rule = role.cssProperty() + ": ";
      assertThat(dark).contains(rule);
      // One that is named after a colour of the window follows the theme by itself.
      assertThat(dark.contains(rule + "-color-") || light.contains(rule)).as(rule).isTrue();
    }
  }

  @Test
  void typesThatDifferInKindOrWidthDifferWithoutTheirColours() {
    Stream<Type> types =
        Stream.of(
                "float",
                "float2",
                "float3",
                "float4",
                "int",
                "int2",
                "int3",
                "int4",
                "bool",
                "bool2",
                "bool3",
                "bool4",
                "float3x3",
                "sampler2D")
            .map(name -> Type.named(name).orElseThrow());

    assertThat(types.map(Glyph::of)).doesNotHaveDuplicates();
  }

  @Test
  void aBadgeNamesWhereItsNodeRuns() {
    Document document =
        Samples.open(
            folder,
            """
            'nodes': {
              'uv': {'type': 'uv'},
              'two': {'type': 'add', 'inputs': {'a': 1, 'b': 1}},
              'coarse': {'type': 'sin', 'stage': 'vertex', 'inputs': {'x': 'uv.out.x'}},
              'fine': {'type': 'sin', 'inputs': {'x': 'uv.out.y'}},
              'mix': {'type': 'lerp', 'inputs': {'a': 'coarse', 'b': 'two', 't': 'fine'}},
              'spare': {'type': 'time'},
              'out': {'type': 'unlitOutput', 'inputs': {'color': 'mix'}}
            }
            """);
    LiveBuild build = new LiveBuild(document, new Threads(Runnable::run, Runnable::run));

    assertThat(Stream.of("two", "coarse", "fine", "spare"))
        .map(
            id ->
                Badge.of(document.graph().nodes().get(id), build.placements().getValue().get(id))
                    .orElseThrow())
        .map(badge -> badge.word() + (badge.forced() ? "!" : ""))
        .containsExactly("folded", "vertex!", "fragment", "unused");
  }

  @Test
  void withSixHundredNodesInSightEveryPinCanBeHit() {
    Map<String, Node> nodes = new HashMap<>();
    Map<String, Position> layout = new HashMap<>();
    for (int i = 0; i < 600; i++) {
      nodes.put("n" + i, Node.of("add").withInput("a", Wire.parse("n" + Math.max(0, i - 1))));
      layout.put("n" + i, new Position(i % 30 * 200, i / 30 * 170));
    }
    nodes.put("n0", Node.of("time"));
    Document document =
        new Document(Home.untitled(folder), Graph.EMPTY.withNodes(nodes).withLayout(layout));
    CanvasState state = new CanvasState(document, new SimpleObjectProperty<>(List.of()));
    Diagram diagram = state.diagram.get();
    View view = View.framing(diagram.bounds().orElseThrow(), 900, 500);
    state.view.set(view);

    assertThat(Detail.at(view.zoom())).isEqualTo(Detail.SKETCH);
    for (NodeBox box : diagram.boxes()) {
      for (Pin pin : box.face().pins().toList()) {
        Point2D exact = view.toPixel(box.centreOf(pin));
        Point2D pixel = new Point2D(Math.rint(exact.getX()), Math.rint(exact.getY()));
        Optional<PinId> hit = state.pinAt(pixel, any -> true).map(Pin::id);
        assertThat(hit).contains(pin.id());
      }
    }
  }
}
