package dev.noodler.ui.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FacesTest {
  private static final String NODES =
      """
      /// @param roughness [0..1]
      /// @param mode [choices soft|hard|brushed]
      /// @param coat [same roughness]
      /// @param sheen [advanced]
      /// @param fuzz [advanced]
      /// @param heights [default blankTexture]
      /// @param hasHeights [given heights]
      void varnish(inout float roughness, int mode, float coat, float sheen, float fuzz,
                   sampler2D heights, bool hasHeights, out float coverage) {
        coverage = mode + coat + sheen + fuzz + (hasHeights ? 1 : 0);
      }
      """;

  @TempDir Path folder;

  private Face face(String inputs, Set<String> unfolded) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("nodes")).resolve("varnish.cg"), NODES);
    Document document =
        Samples.open(folder, "'nodes': {'v': {'type': 'varnish', 'inputs': {" + inputs + "}}}");
    return Faces.of(document.graph(), document.report(), unfolded).get("v");
  }

  private static List<String> inputs(Face face) {
    return face.inputs().stream().map(pin -> pin.id().name()).toList();
  }

  @Test
  void anAdvancedPinIsFoldedAwayUntilItIsSetOrTheNodeIsUnfolded() throws IOException {
    assertThat(inputs(face("", Set.of()))).containsExactly("roughness", "mode", "coat", "heights");
    assertThat(face("", Set.of()).fold().pins()).isEqualTo(2);
    assertThat(inputs(face("'fuzz': 1", Set.of()))).contains("fuzz").doesNotContain("sheen");
    assertThat(inputs(face("", Set.of("v"))))
        .contains("sheen", "fuzz")
        .doesNotContain("hasHeights");
    assertThat(face("'fuzz': 1, 'sheen': 1", Set.of()).fold()).isNull();
  }

  @Test
  void aNumericParameterHasAPictureBesideItsNumbersAndStaysOneRowTall() {
    Document document =
        Samples.open(
            folder,
            """
            'parameters': {'size': {'type': 'float2'}},
            'nodes': {'size': {'type': 'parameter', 'name': 'size'}}""");
    Face face = Faces.of(document.graph(), document.report(), Set.of()).get("size");

    assertThat(face.height()).isEqualTo(Face.HEADER + Face.ROW + 2 * Face.PADDING);
    assertThat(face.cells())
        .hasSize(2)
        .noneMatch(cell -> cell.area().intersects(face.thumbnail().area()));
  }

  @Test
  void anUnwiredPinNamesItsChoiceOrWhatItFollows() throws IOException {
    assertThat(face("'mode': 2", Set.of()).inputs())
        .extracting(Pin::readout)
        .endsWith(
            new Readout.Choice(List.of("soft", "hard", "brushed"), 2, true),
            new Readout.Words("= roughness"),
            new Readout.Words("optional"));
    assertThat(face("'mode': 7", Set.of()).input("mode").orElseThrow().readout())
        .isEqualTo(new Readout.Numbers(Value.of(Type.INT, 7), true, null));
  }

  @Test
  void anOutputIsLevelWithTheInputOfItsNameAndAnyOtherHasARowOfItsOwn() throws IOException {
    Face face = face("", Set.of());

    assertThat(face.output("roughness").orElseThrow().y())
        .isEqualTo(face.input("roughness").orElseThrow().y());
    assertThat(face.inputs())
        .extracting(Pin::y)
        .doesNotContain(face.output("coverage").orElseThrow().y());
  }
}
