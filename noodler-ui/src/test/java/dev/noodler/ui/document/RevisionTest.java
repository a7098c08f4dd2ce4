package dev.noodler.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Value;
import dev.noodler.presets.library.Presets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RevisionTest {
  /** One edit that knows nothing of types, and so breaks and mends graphs in every way. */
  private static Graph edited(Graph graph, Graph original, Random random) {
    String id = original.idAt(random.nextInt(original.nodes().size()));
    Node own = original.node(id).orElseThrow();
    List<String> pins = List.copyOf(own.inputs().keySet());
    String pin = pins.isEmpty() ? "x" : pins.get(random.nextInt(pins.size()));
    Map<String, Node> nodes = new HashMap<>(graph.nodes());
    switch (random.nextInt(8)) {
      case 0 -> nodes.remove(id);
      case 1 -> nodes.put(id + "2", own);
      case 2 ->
          nodes.put(
              id, own.withInput(pin, Literal.of(random.doubles(1 + random.nextInt(3)).toArray())));
      case 3 ->
          nodes.put(
              id,
              own.withInput(
                  pin, Wire.parse(original.idAt(random.nextInt(original.nodes().size())))));
      case 4 -> {
        String name =
            List.copyOf(graph.parameters().keySet()).get(random.nextInt(graph.parameters().size()));
        return graph.withParameter(
            name,
            Parameter.Numeric.of(Value.floats(random.doubles(1 + random.nextInt(3)).toArray())));
      }
      case 5 -> nodes.put(id, own.withoutInput(pin));
      default -> {
        return original;
      }
    }
    return graph.withNodes(nodes);
  }

  @Test
  void aCheckThatReusesTheLastOneFindsWhatAFreshOneDoes() {
    Document document =
        Documents.open(Presets.folder().resolve("wet-cobbles.noodle")).orElseThrow();
    Revision revision = document.revision().getValue();
    Random random = new Random(1);
    for (int edit = 0; edit < 500; edit++) {
      revision = revision.with(edited(revision.graph(), document.graph(), random));
      CheckReport fresh = Revision.of(revision.home(), revision.graph()).report();
      assertThat(revision.report().diagnostics()).isEqualTo(fresh.diagnostics());
      for (String id : revision.graph().nodes().keySet()) {
        assertThat(revision.report().signature(id)).isEqualTo(fresh.signature(id));
        assertThat(revision.report().node(id)).isEqualTo(fresh.node(id));
      }
    }
  }

  @Test
  void aNewValueHasOnlyItsOwnNodeCheckedAgain() {
    Document document =
        Documents.open(Presets.folder().resolve("wet-cobbles.noodle")).orElseThrow();
    CheckReport before = document.report();
    String output = before.result().orElseThrow().ends().get(0);
    document.adjust(
        "Drag",
        Edits.change(document.graph(), output, node -> node.withInput("sheen", Literal.of(2))));
    assertThat(document.graph().nodes().keySet())
        .filteredOn(id -> !id.equals(output))
        .isNotEmpty()
        .allSatisfy(
            id ->
                assertThat(document.report().node(id)).containsSame(before.node(id).orElseThrow()));
  }
}
