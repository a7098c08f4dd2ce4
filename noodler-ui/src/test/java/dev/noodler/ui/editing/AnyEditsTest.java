package dev.noodler.ui.editing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Portals;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.WireOrder;
import dev.noodler.presets.library.Presets;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Documents;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any run of edits undoes and redoes to the same bytes, and leaves a file that loads. */
class AnyEditsTest {
  private static final int EDITS = 140;

  @TempDir Path folder;

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void anyRunOfEditsUndoesAndRedoesToTheSameBytes(int seed) {
    String preset = List.of("dissolve", "wet-cobbles", "hologram").get(seed % 3);
    Path file = folder.resolve("run.noodle");
    GraphFiles.save(
            GraphFiles.load(Presets.folder().resolve(preset + GraphFiles.EXTENSION)).orElseThrow(),
            file)
        .orElseThrow();
    Document document = Documents.load(file).orElseThrow();
    Random random = new Random(seed);
    RandomEdits edits = new RandomEdits(document, random);
    List<String> states = new ArrayList<>(List.of(text(document)));
    Set<String> effective = new HashSet<>();

    for (int i = 0; i < EDITS; i++) {
      String kind = edits.make(i);
      if (!text(document).equals(states.get(states.size() - 1))) {
        states.add(text(document));
        effective.add(kind);
        assertSound(document.graph(), kind);
      }
      if (random.nextInt(10) == 0 && states.size() > 1) {
        document.undo();
        states.remove(states.size() - 1);
        assertThat(text(document)).as("undoing %s", kind).isEqualTo(states.get(states.size() - 1));
      }
      if (random.nextInt(30) == 0) {
        assertThat(document.saveAs(file)).isEmpty();
        assertThat(TextFiles.read(file).orElseThrow()).isEqualTo(text(document));
        assertThat(text(Documents.load(file).orElseThrow())).isEqualTo(text(document));
      }
    }

    assertThat(effective.size()).isGreaterThan(edits.kinds() * 3 / 4);
    assertThat(effective).contains("blend", "render state", "drag stop");
    for (int step = states.size() - 2; step >= 0; step--) {
      document.undo();
      assertThat(text(document)).isEqualTo(states.get(step));
    }
    assertThat(document.undoLabel().getValue()).isEmpty();
    for (String state : states.subList(1, states.size())) {
      document.redo();
      assertThat(text(document)).isEqualTo(state);
    }
  }

  private static String text(Document document) {
    return GraphFiles.format(document.graph());
  }

  private static void assertSound(Graph graph, String after) {
    Result<Graph> loaded = GraphFiles.parse(GraphFiles.format(graph));
    assertThat(loaded.diagnostics()).as(after).isEmpty();
    assertThat(GraphFiles.format(loaded.orElseThrow()))
        .as(after)
        .isEqualTo(GraphFiles.format(graph));
    assertThat(graph.layout().keySet()).as(after).isEqualTo(graph.nodes().keySet());
    assertThat(WireOrder.of(graph).cycles()).as(after).isEmpty();
    for (Node node : graph.nodes().values()) {
      node.wires().forEach(wire -> assertThat(graph.nodes()).as(after).containsKey(wire.node()));
      node.parameterName()
          .ifPresent(name -> assertThat(graph.parameters()).as(after).containsKey(name));
      node.portal().ifPresent(name -> assertThat(Portals.names(graph)).as(after).contains(name));
    }
  }
}
