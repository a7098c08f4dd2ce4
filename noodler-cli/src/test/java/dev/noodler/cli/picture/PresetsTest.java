package dev.noodler.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Type;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import dev.noodler.preview.scene.PreviewFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every preset's file must be, for an artist to learn from it and use it. */
class PresetsTest {
  static final MaterialLibrary LIBRARY = MaterialLibrary.of(Presets.folder());

  static List<Path> presets() {
    return LIBRARY.materials().orElseThrow();
  }

  static Graph load(Path file) {
    return GraphFiles.load(file).orElseThrow();
  }

  /** An instance has its ancestor's nodes and parameters. */
  static Graph whole(Path file) {
    return LIBRARY.resolve(file, load(file)).orElseThrow().graph();
  }

  @Test
  void theLibraryListsItsMaterialsButNotTheSourcesOfItsTextures() {
    assertThat(LIBRARY.diagnostics()).isEmpty();
    assertThat(presets())
        .hasSizeGreaterThanOrEqualTo(20)
        .contains(Presets.showcase())
        .noneMatch(file -> file.startsWith(Presets.folder().resolve("textures")));
  }

  @ParameterizedTest
  @MethodSource("presets")
  void savingAPresetChangesNothing(Path file) throws IOException {
    assertThat(GraphFiles.format(load(file))).isEqualTo(Files.readString(file));
  }

  @ParameterizedTest
  @MethodSource("presets")
  void everyNodeIsPlacedToTheRightOfWhatItReads(Path file) {
    Graph graph = load(file);
    assertThat(graph.layout().keySet()).as("Run: noodler tidy").isEqualTo(graph.nodes().keySet());
    for (Map.Entry<String, Node> entry : graph.nodes().entrySet()) {
      for (Wire wire : entry.getValue().wires()) {
        assertThat(graph.layout().get(wire.node()).x())
            .as("%s, which %s reads", wire.node(), entry.getKey())
            .isLessThan(graph.layout().get(entry.getKey()).x());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("presets")
  void aPresetHasANameHelpAndFramesThatExplainItsNodes(Path file) {
    assertThat(load(file).name()).isNotBlank();
    assertThat(load(file).help()).isNotBlank();
    Graph graph = whole(file);
    assertThat(graph.frames())
        .isNotEmpty()
        .allSatisfy(
            (id, frame) -> {
              assertThat(frame.title()).as("the title of %s", id).isNotBlank();
              assertThat(frame.text()).as("the text of %s", id).isNotBlank();
              assertThat(graph.framedNodes().get(id))
                  .as("the nodes of %s", id)
                  .isEqualTo(frame.nodes());
            });
  }

  @ParameterizedTest
  @MethodSource("presets")
  void everyNumberIsAColourOrHasARangeThatHoldsIt(Path file) {
    whole(file)
        .parameters()
        .forEach(
            (name, parameter) -> {
              if (parameter instanceof Parameter.Numeric number
                  && !number.color()
                  && !number.type().equals(Type.BOOL)) {
                assertThat(number.range()).as("the range of %s", name).isNotNull();
                assertThat(Arrays.stream(number.value().toArray()))
                    .as("the value of %s", name)
                    .allMatch(
                        x ->
                            x >= (float) number.range().min() && x <= (float) number.range().max());
              }
            });
  }

  @ParameterizedTest
  @MethodSource("presets")
  void aPresetLoadsAndCompilesForEveryTargetWithNoDiagnostics(Path file) {
    assertThat(PreviewFormat.read(file, load(file)).diagnostics()).isEmpty();
    for (Target target : Target.values()) {
      assertThat(LIBRARY.compile(file, CompileOptions.of(target)).diagnostics())
          .as("%s", target)
          .isEmpty();
    }
  }
}
