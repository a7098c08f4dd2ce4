package dev.noodler.ui.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.shader.Target;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import dev.noodler.ui.document.FileKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryFilesTest {
  @TempDir Path root;

  private void fill() {
    Path rock = NewFiles.material(root.resolve("rock.noodle")).orElseThrow();
    NewFiles.instance(root.resolve("wet/slick.noodle"), rock).orElseThrow();
    NewFiles.subgraph(root.resolve("nodes/ripple.noodle")).orElseThrow();
    NewFiles.cgNode(root.resolve("nodes/glow.cg")).orElseThrow();
  }

  @Test
  void everyNewFileWorksAtOnceAndIsListedAsWhatItIs() {
    fill();
    NewFiles.duplicate(root.resolve("lava.noodle"), Presets.folder().resolve("wet-cobbles.noodle"))
        .orElseThrow();
    MaterialLibrary library = MaterialLibrary.of(root);
    assertThat(library.diagnostics()).isEmpty();
    assertThat(library.nodes().names()).contains("ripple", "glow");
    assertThat(library.materials().orElseThrow())
        .hasSize(3)
        .allSatisfy(
            file ->
                assertThat(
                        library
                            .compile(
                                file, dev.noodler.codegen.compile.CompileOptions.of(Target.GLSL330))
                            .diagnostics())
                    .isEmpty());
    assertThat(root.resolve("textures/cobbles-color.jpg")).exists();
    assertThat(new Entries().allIn(root))
        .filteredOn(entry -> entry.kind() != FileKind.IMAGE)
        .map(entry -> entry.folder() + "/" + entry.name() + " " + entry.kind())
        .containsExactly(
            "/lava MATERIAL",
            "/rock MATERIAL",
            "nodes/glow CG",
            "nodes/ripple SUBGRAPH",
            "wet/slick INSTANCE");
  }

  @Test
  void aFilterLooksInsideFoldedFolders() {
    fill();
    Shelf shelf = new Shelf("mine", root, new Entries().allIn(root));
    Set<Path> folded = Set.of(root.resolve("wet"));
    assertThat(names(shelf.rows("", folded, 1))).containsExactly("rock", "glow", "ripple");
    assertThat(names(shelf.rows("SLI wet", folded, 1))).containsExactly("slick");
  }

  @ParameterizedTest
  @CsvSource({
    "'', MATERIAL",
    "../up, MATERIAL",
    ".hidden, MATERIAL",
    "rock, INSTANCE",
    "two words, SUBGRAPH",
    "lerp, CG"
  })
  void aNameThatWouldNotWorkOrWouldReplaceSomethingIsRefused(String name, FileKind kind) {
    fill();
    assertThat(NewFiles.refusal(root, name, kind, NodeLibrary.builtIn())).isPresent();
    assertThat(NewFiles.refusal(root, "pebble2", kind, NodeLibrary.builtIn())).isEmpty();
  }

  private static List<String> names(List<Shelf.Row> rows) {
    return rows.stream()
        .flatMap(
            row -> row instanceof Shelf.Tiles tiles ? tiles.entries().stream() : Stream.empty())
        .map(Entry::name)
        .toList();
  }
}
