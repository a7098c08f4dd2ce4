package dev.noodler.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Settings;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.graph.model.Graph;
import dev.noodler.preview.scene.PreviewFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrozenFilesTest {
  private static final Path FACADE = Frozen.LIBRARY.resolve("facade.noodle");
  private static final Path EMBERS = Frozen.LIBRARY.resolve("embers.effect");

  @TempDir Path folder;

  @Test
  void theLibraryOfFormat1HasNoErrorAndNoWarning() {
    assertThat(Noodler.quietly("check", Frozen.LIBRARY))
        .contains("4 materials and 1 effect checked: 0 errors, 0 warnings");
  }

  @Test
  void savingGivesBackEveryValueAndKeepsTheSchemaFirst() throws IOException {
    for (Path file : Frozen.files(GraphFiles.EXTENSION)) {
      assertThat(json(GraphFiles.format(GraphFiles.load(file).orElseThrow())))
          .isEqualTo(json(Files.readString(file)));
    }
    String effect = EffectFiles.format(EffectFiles.load(EMBERS).orElseThrow());

    assertThat(json(effect)).isEqualTo(json(Files.readString(EMBERS)));
    assertThat(effect).startsWith("{\n  \"$schema\": \"effect.schema.json\",\n  \"format\": 1,");
    assertThat(GraphFiles.format(GraphFiles.load(FACADE).orElseThrow()))
        .startsWith("{\n  \"$schema\"");
  }

  /** A key that is no longer read would still be saved back, among the unknown ones. */
  @Test
  void everyKeyIsStillUnderstood() {
    Graph graph = GraphFiles.load(FACADE).orElseThrow();
    Effect effect = EffectFiles.load(EMBERS).orElseThrow();
    List<Settings> parts = new ArrayList<>(List.of(effect.walker()));
    for (Emitter emitter : effect.emitters()) {
      parts.add(emitter.settings());
      emitter.fields().forEach(field -> parts.add(field.settings()));
      emitter.children().forEach(child -> parts.add(child.settings()));
    }

    assertThat(graph.other().members())
        .containsOnlyKeys(
            "$schema", "tags", "shareProgram", "preview", "bake", "compare", "studioNote");
    assertThat(graph.state().other().members()).isEmpty();
    assertThat(
            graph.parameters().values().stream()
                .flatMap(each -> each.other().members().keySet().stream()))
        .containsOnly("group", "help");
    assertThat(PreviewFormat.read(FACADE, graph).orElseThrow().other().members()).isEmpty();
    assertThat(effect.settings().other().members()).containsOnlyKeys("$schema", "preview");
    assertThat(parts).allSatisfy(part -> assertThat(part.other().members()).isEmpty());
  }

  /** Tint, times the texel, times a ramp at half of three times the gain. */
  @ParameterizedTest
  @CsvSource({"facade.noodle, 0.6, 0.3, 0.15", "props/small/worn.noodle, 0.375, 0.0375, 0"})
  void aMaterialAndItsInstanceStillMeanTheSameColour(
      String name, double red, double green, double blue) throws IOException {
    Path image = folder.resolve("mixed.pfm");

    Noodler.quietly(
        "bake", Frozen.LIBRARY.resolve(name), "--node=mixed", "--size=1", "--out", image);

    Pfm baked = Pfm.read(image);
    assertThat(new double[] {baked.get(0, 0, 0), baked.get(0, 0, 1), baked.get(0, 0, 2)})
        .containsExactly(new double[] {red, green, blue}, within(0.002));
  }

  @Test
  void aCgNodeKeepsItsPinsAndTheNumbersOfItsChoices() {
    assertThat(json(Noodler.quietly("eval", "halve", "x=3", "mode=1", "--library", Frozen.LIBRARY)))
        .isEqualTo(json("[{\"out\": 1, \"rest\": 2}]"));
  }

  private static Json json(String text) {
    return JsonDocument.parse(text).orElseThrow().root();
  }
}
