package dev.noodler.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.edit.Layers;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.graph.signature.Signature;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built-in layers, as they drop into a new material. */
class DropInTest {
  @TempDir Path folder;

  @Test
  void everyLayerGoesOnTopOfItselfAndLacksAtMostATexture() {
    Document document = Documents.untitled(folder);
    NodeCatalog catalog = document.home().catalog();
    List<String> spliced = new ArrayList<>();
    for (Signature layer : catalog.signatures()) {
      Graph graph = document.graph();
      for (String id : List.of("under", "over")) {
        graph = Layers.splice(graph.withNode(id, Node.of(layer.name())), catalog, id);
      }
      if (!graph.node("output").orElseThrow().wires().isEmpty()) {
        spliced.add(layer.name());
        assertThat(TypeChecker.check(graph, catalog).diagnostics())
            .as(layer.name())
            .allMatch(problem -> problem.message().contains("Connect a sampler2D"));
        assertThat(graph.node("over").orElseThrow().wires()).as(layer.name()).isNotEmpty();
      }
    }
    assertThat(spliced).contains("wetness", "microShadow", "pivotRotate", "stepMorph");
  }
}
