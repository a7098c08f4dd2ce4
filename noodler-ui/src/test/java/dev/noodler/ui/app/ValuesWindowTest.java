package dev.noodler.ui.app;

import static dev.noodler.ui.app.Artist.ask;
import static dev.noodler.ui.app.CanvasWindowTest.awaitHue;
import static javafx.scene.input.KeyCode.CONTROL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.node.Stops;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.preview.image.Picture;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Samples;
import dev.noodler.ui.ramp.Ramp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValuesWindowTest {
  @TempDir Path folder;

  /** The middle of a part of the inspector, which is first scrolled into sight. */
  private static Point2D reach(Artist artist, String selector) {
    artist.part(selector);
    ask(
        () -> {
          ScrollPane scroller = (ScrollPane) artist.find(".inspector > .scroll-pane").orElseThrow();
          var part = artist.find(selector).orElseThrow();
          double y = scroller.getContent().sceneToLocal(part.localToScene(0, 0)).getY();
          double room = scroller.getViewportBounds().getHeight();
          double hidden = Math.max(1, scroller.getContent().getLayoutBounds().getHeight() - room);
          scroller.setVvalue(Math.max(0, Math.min(1, (y - room / 2) / hidden)));
          return true;
        });
    return artist.part(selector);
  }

  private static void retype(Artist artist, Point2D field, String text) {
    artist.click(field);
    artist.keys(CONTROL, KeyCode.A);
    artist.enter(text);
  }

  private static String file(Artist artist) {
    return GraphFiles.format(artist.graph()).replace('"', '\'');
  }

  private static List<String> markedImages(Artist artist) {
    return artist.find(".texture-picker").orElseThrow().lookupAll(".button").stream()
        .filter(tile -> tile.getPseudoClassStates().contains(PseudoClass.getPseudoClass("marked")))
        .map(tile -> ((Labeled) tile).getText())
        .toList();
  }

  private Path image(String name, int rgb) throws IOException {
    Files.createDirectories(folder.resolve("maps"));
    return Files.write(
        folder.resolve("maps").resolve(name), new Picture(1, 1, new int[] {rgb}).png());
  }

  @Test
  void aColourIsPickedPromotedGroupedAndMovedAndEachStepUndoesExactly() {
    String members =
        """
        'parameters': {'aNameFarTooLongForItsColumn': {'type': 'float', 'range': [0, 1], 'group': 'Wear'}},
        'nodes': {'out': {'type': 'unlitOutput', 'inputs': {'color': [1, 0, 0]}}}""";
    try (Artist artist = new Artist(Samples.open(folder, members), Artist::noOpenGl)) {
      List<String> states = new ArrayList<>(List.of(file(artist)));
      Consumer<String> reaches =
          expected -> {
            assertThat(file(artist)).contains(expected);
            states.add(file(artist));
          };
      artist.click(artist.header("out"));
      artist.click(reach(artist, "#input-color .color-text"));
      artist.keys(KeyCode.END);
      assertThat(ask(() -> artist.find(".color-text .caret").orElseThrow().getOpacity())).isOne();
      artist.keys(CONTROL, KeyCode.A);
      artist.enter("00ff00");
      reaches.accept("'color': [0, 1, 0]");
      artist.click(reach(artist, "#input-color .swatch"));
      artist.part(".hex");
      artist.keys(KeyCode.DELETE);
      artist.enter("c1");
      artist.await("the picker to close", () -> artist.find(".hex").isEmpty());
      assertThat(file(artist)).isEqualTo(states.get(states.size() - 1));
      artist.click(reach(artist, "#input-color .swatch"));
      retype(artist, artist.part(".hex"), "0080ff");
      reaches.accept("'color': [0, 0.2159, 1]");
      Point2D stops = artist.part(".intensity .number-field");
      artist.drag(stops, stops.add(-200, 0));
      reaches.accept("'color': [0, 0.1079, 0.5]");
      retype(artist, artist.part(".intensity .number-field"), "2,0");
      reaches.accept("'color': [0, 0.8634, 4]");
      artist.keys(KeyCode.ESCAPE);
      artist.click(reach(artist, "#promote-color"));
      reaches.accept("'color': {'type': 'float3', 'default': [0, 0.8634, 4], 'color': true");

      artist.click(artist.canvasAt(0.5, 0.95));
      artist.click(reach(artist, "#more-color"));
      retype(artist, reach(artist, "#group-color"), "glow");
      reaches.accept("'group': 'glow'");
      artist.drag(
          reach(artist, "#grip-color"),
          artist.part("#grip-aNameFarTooLongForItsColumn").add(0, -8));
      reaches.accept("'group': 'Wear'},\n    'aNameFar");
      artist.click(reach(artist, ".details .buttons .button"));
      reaches.accept("'color': [0, 0.8634, 4]");

      artist.click(reach(artist, ".fold"));
      artist.click(reach(artist, "#color-destination"));
      artist.click(artist.labelled("One Minus Src Color"));
      reaches.accept("'destination': 'oneMinusSrcColor'");
      artist.click(reach(artist, "#depth-write .box"));
      reaches.accept("'depthWrite': true");

      for (int step = states.size() - 2; step >= 0; step--) {
        artist.keys(CONTROL, KeyCode.Z);
        assertThat(file(artist)).isEqualTo(states.get(step));
      }
      for (String state : states.subList(1, states.size())) {
        artist.keys(CONTROL, KeyCode.Y);
        assertThat(file(artist)).isEqualTo(state);
      }
    }
  }

  @Test
  void afterAClickOnAGradientTheKeysMoveAndDeleteItsStopAndNotItsNode() {
    String members = "'nodes': {'ramp': {'type': 'gradientRamp'}}";
    try (Artist artist = new Artist(Samples.open(folder, members), Artist::noOpenGl)) {
      Supplier<List<Stops.Stop>> stops =
          () -> artist.graph().node("ramp").flatMap(Ramp::of).orElseThrow().stops().stops();
      artist.click(artist.header("ramp"));
      artist.click(reach(artist, ".ramp-field"));
      float added = stops.get().get(1).at();
      artist.keys(KeyCode.RIGHT);
      assertThat(stops.get().get(1).at()).isCloseTo(added + 0.01f, within(1e-5f));
      artist.keys(KeyCode.DELETE);
      assertThat(stops.get()).map(Stops.Stop::at).containsExactly(0f, 1f);
      artist.keys(CONTROL, KeyCode.Z);
      assertThat(stops.get()).hasSize(3);
    }
  }

  @Test
  void anInstanceOverridesATextureAndFollowsItsFilesOnDisk() throws IOException {
    image("red.png", 0xFF0000);
    image("green.png", 0x00FF00);
    String parent =
        """
        'parameters': {
          'map': {'type': 'sampler2D', 'default': 'maps/red.png', 'group': 'Maps'},
          'gain': {'type': 'float', 'default': 1, 'range': [0, 2]}},
        'nodes': {
          'map': {'type': 'parameter', 'name': 'map'},
          'sample': {'type': 'texture', 'inputs': {'texture': 'map'}},
          'out': {'type': 'unlitOutput', 'inputs': {'color': 'sample.rgb'}}}""";
    GraphFiles.save(Samples.graph(parent), folder.resolve("parent.noodle"));
    try (Artist artist =
        new Artist(Samples.open(folder, "'parent': 'parent.noodle', 'overrides': {'gain': 0.5}"))) {
      awaitHue(artist, 0);
      artist.click(artist.part("#parameter-map"));

      artist.click(artist.labelled("green.png"));
      awaitHue(artist, 120);
      assertThat(file(artist)).contains("'map': 'maps/green.png'");
      assertThat(ask(() -> artist.read(".inherited:overridden"))).contains("map", "gain");

      Files.move(
          image("next.png", 0x0000FF),
          folder.resolve("maps/green.png"),
          StandardCopyOption.REPLACE_EXISTING);
      awaitHue(artist, 240);
      artist.click(artist.part("#reset-map"));
      awaitHue(artist, 0);
      artist.click(artist.part("#parameter-map"));
      artist.labelled("green.png");
      assertThat(ask(() -> markedImages(artist))).containsExactly("red.png");
      artist.keys(KeyCode.LEFT);
      artist.keys(KeyCode.ENTER);
      awaitHue(artist, 240);

      GraphFiles.save(
          Samples.graph(parent.replace("gain", "glow")), folder.resolve("parent.noodle"));
      artist.awaitText(".inspector", "No Longer Fit");
      artist.click(artist.part("#reset-gain"));
      assertThat(file(artist)).doesNotContain("gain");
    }
  }

  @Test
  void aSubgraphsPinsAreEditedInTheInspectorAndItsUserKeepsItsWire() {
    Path subgraph = folder.resolve("nodes/half.noodle");
    GraphFiles.save(
        Samples.graph(
            """
            'nodes': {
              'x': {'type': 'subgraphInput'},
              'by': {'type': 'multiply', 'inputs': {'a': 'x', 'b': 0.5}},
              'out': {'type': 'subgraphOutput', 'inputs': {'value': 'by'}}}"""),
        subgraph);
    Document user =
        Samples.open(
            folder,
            """
            'nodes': {
              't': {'type': 'time'}, 'use': {'type': 'half', 'inputs': {'x': 't'}},
              'out': {'type': 'unlitOutput', 'inputs': {'color': 'use'}}}""");
    try (Artist artist = new Artist(user, Artist::noOpenGl)) {
      artist.doubleClick(artist.header("use"));
      artist.awaitTitle("half.noodle");
      artist.click(artist.header("by"));
      artist.click(reach(artist, "#promote-b"));
      artist.click(artist.canvasAt(0.5, 0.95));
      retype(artist, reach(artist, "#pin-x"), "height");
      artist.drag(reach(artist, "#grip-b"), artist.part("#grip-x").add(0, -8));
      artist.click(reach(artist, "#type-x"));
      artist.click(artist.labelled("float3"));
      artist.click(reach(artist, "#more-x"));

      artist.keys(CONTROL, KeyCode.S);

      artist.await(
          "the wire to follow",
          () -> user.graph().node("use").orElseThrow().inputs().toString().equals("{height=t}"));
      assertThat(ask(() -> user.report().signature("use").orElseThrow().inputs()))
          .map(pin -> pin.type() + " " + pin.name())
          .containsExactly("float b", "float3 height");
      assertThat(ask(() -> user.report().diagnostics())).isEmpty();
    }
  }
}
