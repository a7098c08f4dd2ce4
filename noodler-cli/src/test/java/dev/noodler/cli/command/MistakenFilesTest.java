package dev.noodler.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MistakenFilesTest {
  @TempDir Path folder;
  private Path library;

  @BeforeEach
  void copyASoundLibrary() throws IOException {
    library = Frozen.copyTo(folder.resolve("library"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          facade.noodle | "way": { | "uv": { | error: broken JSON: the key "uv" is used twice
          embers.effect | "seed" | "loop" | error: broken JSON: the key "loop" is used twice
          noodler.json | "gcn2" | "rdna2" | error: broken JSON: the key "rdna2" is used twice
          facade.noodle | "unlitOutput" | "unlitOuptut" | Did you mean "unlitOutput"?
          facade.noodle | "alpha": | "alhpa": | Did you mean "alpha"?
          facade.noodle | "name": "gain" | "name": "gian" | Did you mean "gain"?
          facade.noodle | "stops" | "stop" | Did you mean "stops"?
          facade.noodle | "stage" | "Stage" | Did you mean "stage"?
          facade.noodle | "group" | "gruop" | Did you mean "group"?
          facade.noodle | "preview" | "preveiw" | Did you mean "preview"?
          facade.noodle | {"type": "uv"} | {"tpye": "uv"} | Is "tpye" meant to be "type"?
          facade.noodle | "inputs": {"in": "gain"} | "in": "gain" | Move it into "inputs".
          facade.noodle | "art/grey.png" | "C:\\\\art\\\\grey.png" | it is a path on one Windows machine
          nodes/band.noodle | "pinType" | "pintype" | Did you mean "pinType"?
          noodler.json | "assetRoots" | "assetRoot" | Did you mean "assetRoots"?
          noodler.json | "three" | "there" | Did you mean "three"?
          noodler.json | "format": 1 | "format": 2 | error: the file has format 2, from a newer Noodler
          """)
  void checkNamesTheMistake(String name, String sound, String mistaken, String message)
      throws IOException {
    Path file = change(name, sound, mistaken);

    assertThat(Noodler.run("check", file).err()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"facade.noodle", "embers.effect"})
  void tidyLeavesANewerFileAlone(String name) throws IOException {
    Path file = makeNewer(library.resolve(name));

    assertRefusedAndKept(file, "tidy", file);
  }

  @Test
  void aForcedImportLeavesANewerMaterialAlone() throws IOException {
    Path document = library.resolve("art/paint.mtlx");
    Noodler.quietly("import", document, "--out", folder);

    assertRefusedAndKept(
        makeNewer(folder.resolve("Paint.noodle")), "import", document, "--out", folder, "--force");
  }

  @Test
  void anExportLeavesANewerBundleAlone() throws IOException {
    Object[] export = {
      "export", library.resolve("facade.noodle"), "--target=bundle", "--out", folder.resolve("out")
    };
    Frozen.quietly(user(), export);

    assertRefusedAndKept(makeNewer(folder.resolve("out/manifest.json")), export);
  }

  @Test
  void aSaveLeavesAFileAloneThatANewerNoodlerHasWrittenSinceItWasOpened() throws IOException {
    Path material = library.resolve("facade.noodle");
    Path effect = library.resolve("embers.effect");
    Graph graph = GraphFiles.load(material).orElseThrow();
    Effect embers = EffectFiles.load(effect).orElseThrow();

    assertThat(
            List.of(
                GraphFiles.save(graph, makeNewer(material)),
                EffectFiles.save(embers, makeNewer(effect))))
        .allSatisfy(
            saved ->
                assertThat(saved.diagnostics())
                    .singleElement()
                    .asString()
                    .contains("from a newer Noodler"));
    assertThat(List.of(material, effect))
        .allSatisfy(file -> assertThat(file).content().contains("\"format\": 2"));
  }

  private void assertRefusedAndKept(Path file, Object... command) throws IOException {
    String before = Files.readString(file);

    Noodler run = Noodler.run(user(), command);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("format 2, from a newer Noodler");
    assertThat(Files.readString(file)).isEqualTo(before);
  }

  private Map<String, String> user() {
    return Map.of("NOODLER_USER_DIR", folder.resolve("user").toString());
  }

  private static Path makeNewer(Path file) throws IOException {
    return Files.writeString(
        file, Files.readString(file).replace("\"format\": 1", "\"format\": 2"));
  }

  private Path change(String name, String from, String to) throws IOException {
    Path file = library.resolve(name);
    return Files.writeString(file, Files.readString(file).replace(from, to));
  }
}
