package dev.noodler.cli.three;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.cli.command.Noodler;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.presets.library.Presets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of presets in docs/engines.md is true. */
class EnginesTableTest {
  private static final List<List<String>> ROWS =
      TextFiles.read(Site.ROOT.resolve("docs/engines.md"))
          .orElseThrow()
          .lines()
          .filter(line -> line.startsWith("| `"))
          .map(line -> List.of(line.substring("| `".length()).split("`? \\| ?", -1)))
          .toList();

  @Test
  void itHasARowForEachMaterialAndEffect() {
    List<String> presets =
        Stream.of(".noodle", ".effect")
            .flatMap(extension -> Folders.find(Presets.folder(), extension).orElseThrow().stream())
            .map(file -> Presets.folder().relativize(file).toString())
            .toList();

    assertThat(ROWS.stream().map(row -> row.get(0))).containsExactlyInAnyOrderElementsOf(presets);
  }

  @ParameterizedTest
  @CsvSource({"jme, 2", "three, 3"})
  void anEngineHasNoWhereThePresetsAreExcludedFromIt(String target, int column) {
    Json json =
        TextFiles.read(Presets.folder().resolve("noodler.json"))
            .flatMap(JsonDocument::parse)
            .orElseThrow()
            .root();
    for (String key : List.of("export", target, "exclude")) {
      json = ((Json.Obj) json).get(key).orElseThrow();
    }

    assertThat(((Json.Arr) json).items().stream().map(item -> ((Json.Text) item).value()))
        .containsExactlyInAnyOrderElementsOf(refused(column));
  }

  @Test
  void eachMaterialWithNoForThreeIsRefusedByANodeOfItsOwn(@TempDir Path scratch)
      throws IOException {
    Path library = scratch.resolve("library");
    List<String> materials = refused(3).stream().filter(name -> name.endsWith(".noodle")).toList();
    Files.createDirectories(library.resolve("particles"));
    Files.createDirectories(library.resolve("textures"));
    for (String extension : List.of(".png", ".jpg")) {
      for (Path image : Folders.find(Presets.folder(), extension).orElseThrow()) {
        Files.copy(image, library.resolve(Presets.folder().relativize(image)));
      }
    }

    for (String name : materials) {
      Files.copy(Presets.folder().resolve(name), library.resolve(name));
    }

    String errors =
        Noodler.run("export", library, "--target", "three", "--out", scratch.resolve("out")).err();

    assertThat(materials)
        .isNotEmpty()
        .allSatisfy(
            name ->
                assertThat(GraphFiles.load(library.resolve(name)).orElseThrow().nodes().keySet())
                    .anyMatch(node -> errors.contains(name + ": " + node + ": error: this node ")));
  }

  private static List<String> refused(int column) {
    return ROWS.stream()
        .filter(row -> row.get(column).equals("No"))
        .map(row -> row.get(0))
        .toList();
  }
}
