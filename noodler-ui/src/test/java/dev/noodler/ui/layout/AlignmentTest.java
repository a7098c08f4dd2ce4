package dev.noodler.ui.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.noodler.graph.edit.Clips;
import dev.noodler.graph.model.Position;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Samples;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlignmentTest {
  @TempDir Path folder;

  private Document document() {
    return Samples.open(
        folder,
        """
        'nodes': {
          'a': {'type': 'sin'}, 'b': {'type': 'sin', 'inputs': {'x': 'a'}}, 'c': {'type': 'sin', 'inputs': {'x': 'b'}},
          'out': {'type': 'unlitOutput', 'inputs': {'color': 'c'}}
        },
        'layout': {'a': [1000, 0], 'b': [200, 10], 'c': [0, 900], 'out': [3000, 0]}""");
  }

  private Map<String, Position> aligned(Alignment way) {
    Document document = document();
    Diagram diagram = Diagram.of(document.graph(), document.report(), Set.of());
    return way.of(Stream.of("a", "b", "c").map(id -> diagram.box(id).orElseThrow()).toList());
  }

  @Test
  void nodesLineUpWithTheOutermostAndNeverPileUp() {
    assertThat(aligned(Alignment.TOP))
        .containsOnly(
            entry("a", new Position(1000, 0)),
            entry("b", new Position(200, 0)),
            entry("c", new Position(0, 0)));
    Map<String, Position> column = aligned(Alignment.RIGHT);
    assertThat(column)
        .containsEntry("a", new Position(1000, 0))
        .containsEntry("c", new Position(1000, 900));
    assertThat(column.get("b").y()).isGreaterThan(Face.HEADER + Face.ROW);
  }

  @Test
  void distributingKeepsTheEndsAndEvensTheGaps() {
    assertThat(aligned(Alignment.ACROSS))
        .containsOnly(
            entry("a", new Position(1000, 0)),
            entry("b", new Position(500, 10)),
            entry("c", new Position(0, 900)));
  }

  @Test
  void aSelectionIsTidiedFromItsOwnCornerAndTheRestStays() {
    Document document = document();

    Map<String, Position> places =
        AutoLayout.tidy(document.graph(), document.report(), Set.of("a", "b")).layout();

    assertThat(Clips.corner(List.of(places.get("a"), places.get("b"))))
        .isEqualTo(new Position(200, 0));
    assertThat(places.get("b").x()).isGreaterThan(places.get("a").x() + Face.WIDTH);
    assertThat(places)
        .containsEntry("c", new Position(0, 900))
        .containsEntry("out", new Position(3000, 0));
  }
}
