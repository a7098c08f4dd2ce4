package dev.noodler.ui.clipboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Clips;
import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.edit.Portals;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Samples;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransfersTest {
  private static final String ROCK =
      """
      'parameters': {
        'tint': {'type': 'float3', 'default': [1, 0, 0], 'color': true},
        'grain': {'type': 'sampler2D', 'default': 'maps/grain.png'},
        'unused': {'type': 'float'}
      },
      'nodes': {
        'grain': {'type': 'parameter', 'name': 'grain'},
        'tint': {'type': 'parameter', 'name': 'tint'},
        'uv': {'type': 'uv'},
        'read': {'type': 'texture', 'inputs': {'texture': 'grain', 'uv': 'uv'}},
        'mixed': {'type': 'multiply', 'note': 'mine', 'inputs': {'a': 'read.rgb', 'b': 'tint'}},
        'spot': {'type': 'portalIn', 'inputs': {'in': 'uv'}},
        'far': {'type': 'portalOut', 'inputs': {'in': 'spot'}},
        'out': {'type': 'unlitOutput', 'inputs': {'color': 'mixed'}}
      },
      'frames': {'f': {'title': 'Grain', 'nodes': ['grain', 'read']}},
      'layout': {'grain': [100, 50], 'tint': [300, 400], 'read': [300, 50], 'mixed': [500, 90]}
      """;
  private static final Set<String> CHOSEN = Set.of("grain", "tint", "read", "mixed");
  private static final Position AT = new Position(1000, 2000);

  @TempDir Path folder;

  private static Transfers transfers(Document document) {
    return new Transfers(document, new Random(1));
  }

  private static Graph paste(Document into, String text) {
    into.edit("Paste", pasted(into, text).orElseThrow().graph());
    return into.graph();
  }

  private Document rock() {
    return Samples.open(folder.resolve("rocks"), ROCK);
  }

  private static Result<Clips.Pasted> pasted(Document into, String text) {
    return Clip.parse(text).flatMap(clip -> transfers(into).paste(clip, AT));
  }

  @Test
  void nodesBringTheirParametersFramesAndLayoutToAnotherFolder() {
    Document other =
        Samples.open(
            folder.resolve("a/b"),
            "'parameters': {'tint': {'type': 'float'}}, 'nodes': {'read': {'type': 'time'}, 'out': {'type': 'unlitOutput'}}");
    String text = transfers(rock()).copy(CHOSEN);

    Graph graph = paste(other, text);

    assertThat(graph.parameters()).containsOnlyKeys("tint", "tint2", "grain");
    assertThat(((Parameter.Texture) graph.parameters().get("grain")).path())
        .isEqualTo("../../rocks/maps/grain.png");
    assertThat(graph.node("tint")).contains(Node.parameter("tint2"));
    assertThat(graph.node("read")).contains(Node.of("time"));
    Node mixed = graph.node("mixed").orElseThrow();
    String read = mixed.wires().get(0).node();
    assertThat(mixed.settings().text("note")).contains("mine");
    assertThat(graph.node(read).orElseThrow().inputs())
        .containsOnly(entry("texture", Wire.parse("grain")));
    assertThat(graph.framedNodes()).containsOnly(entry("f", List.of("grain", read)));
    assertThat(graph.layout())
        .containsEntry("grain", AT)
        .containsEntry("mixed", new Position(1400, 2040));
    assertThat(other.report().diagnostics()).isEmpty();
    assertThat(paste(other, text).parameters()).isEqualTo(graph.parameters());
  }

  @Test
  void inItsOwnGraphACopySharesParametersEvenAfterTheyChangeAndStillReadsItsPortal() {
    Document rock = rock();
    String text = transfers(rock).copy(Set.of("tint", "far", "out"));
    rock.edit(
        "Set", ParameterEdits.override(rock.graph(), Map.of("tint", Json.of(0.5))).orElseThrow());
    Graph before = rock.graph();

    Clips.Pasted pasted = pasted(rock, text).orElseThrow();

    assertThat(pasted.graph().parameters()).isEqualTo(before.parameters());
    assertThat(pasted.ids().stream().map(pasted.graph().nodes()::get))
        .containsExactlyInAnyOrder(Node.parameter("tint"), Portals.reader("spot"));
  }

  @Test
  void aDuplicateKeepsTheWiresThatComeIn() {
    Document rock = rock();

    Clips.Pasted copy = transfers(rock).duplicate(Set.of("mixed"), AT).orElseThrow();

    assertThat(copy.ids().stream().map(copy.graph().nodes()::get))
        .containsExactly(rock.graph().node("mixed").orElseThrow());
  }

  @Test
  void inASubgraphParametersBecomePins() {
    Document subgraph =
        Samples.open(folder.resolve("nodes"), "'nodes': {'out': {'type': 'subgraphOutput'}}");

    Graph graph = paste(subgraph, transfers(rock()).copy(Set.of("tint", "mixed", "out")));

    assertThat(graph.parameters()).isEmpty();
    assertThat(graph.nodes().values())
        .extracting(Node::type)
        .containsExactly("multiply", "subgraphOutput", "subgraphInput");
    assertThat(subgraph.report().diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                  | holds no nodes
          float x = 1;                        | holds no nodes
          {"format": 1, "nodes": {            | is not a graph
          {"name": "package"}                 | is not a graph
          {"format": 1, "nodes": {}}          | has no nodes
          {"format": 1, "parent": "a.noodle"} | an instance
          """)
  void textThatIsNoGraphIsRefusedInASentence(String text, String why) {
    assertThat(pasted(rock(), text).diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains(why);
  }
}
