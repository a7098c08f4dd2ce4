package dev.noodler.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.noodler.codegen.shader.Target;
import dev.noodler.effects.model.Child;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Field;
import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Walker;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.model.Blend;
import dev.noodler.graph.type.Type;
import dev.noodler.presets.library.Presets;
import dev.noodler.review.budget.Metric;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemasTest {
  private static final Path ROOT = Path.of(System.getProperty("noodler.root"));
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Map<String, Schema> BY_ENDING =
      Map.of(
          ".noodle",
          schema("graph"),
          ".effect",
          schema("effect"),
          "noodler.json",
          schema("library"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {".noodle", ".effect", "noodler.json"})
  void everyPresetExampleAndFrozenSampleIsValid(String ending) {
    List<Path> files =
        Stream.of(
                Presets.folder(),
                Presets.folder().resolve("textures/.source"),
                ROOT.resolve("examples/game/library"),
                Frozen.LIBRARY)
            .flatMap(library -> Folders.find(library, ending).orElseThrow().stream())
            .toList();

    assertThat(files)
        .hasSizeGreaterThan(1)
        .allSatisfy(file -> assertThat(violations(file)).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          facade.noodle | "format": 1 | "format": 2
          facade.noodle | "format": 1, | ``
          facade.noodle | {"type": "uv"} | {}
          facade.noodle | "way": { | "a.way": {
          facade.noodle | "type": "float3" | "type": "vec3"
          facade.noodle | "default": 0.5 | "default": "half"
          facade.noodle | "default": "art/grey.png" | "default": 1
          facade.noodle | "wrap": "mirror" | "wrap": "bounce"
          facade.noodle | "alphaClip": 0.25 | "alphaClip": 2
          facade.noodle | "alphaSource" | "alphaSauce"
          facade.noodle | "stage": "vertex" | "stage": "pixel"
          facade.noodle | {"at": 0, "value": 0.75} | [0, 0.75]
          facade.noodle | "uv": [-40, 80] | "uv": [-40]
          facade.noodle | "pitch": 0.2 | "pitch": 90
          facade.noodle | "bits": 16 | "bits": 12
          props/small/worn.noodle | "parent": "../../facade.noodle", | ``
          embers.effect | "duration": 2 | "duration": 0
          embers.effect | "name": "streaks", | ``
          embers.effect | "shape": "velocity" | "shape": "ribbon"
          embers.effect | "direction": [0, 1, 0.5] | "direction": [0, 1]
          embers.effect | "life": 0.75 | "life": {"overLife": [[0, 1]]}
          embers.effect | {"linear": [[0, 1], [2, 0]]} | {"linear": []}
          embers.effect | "eddy": 0.5 | "eddy": "small"
          embers.effect | "on": "collision" | "on": "hit"
          noodler.json | "format": 1 | "format": 2
          noodler.json | ["art"] | "art"
          noodler.json | "essl300" | "metal"
          noodler.json | "cycles": 7000 | "cycels": 7000
          noodler.json | "spills": 0 | "spills": -1
          noodler.json | "reason" | "why"
          """)
  void whatNoodlerRefusesItsSchemaRefusesToo(String name, String sound, String broken)
      throws IOException {
    Path file = Frozen.copyTo(folder).resolve(name);
    Files.writeString(file, Files.readString(file).replace(sound, broken));

    assertThat(violations(file)).isNotEmpty();
    assertThat(Noodler.run("check", file).exit()).isEqualTo(1);
  }

  @Test
  void theSchemaOfEffectsKnowsEveryKeyAndChoice() {
    JsonNode schema = source("effect");
    assertKnown(schema, Effect.KEYS);
    assertKnown(schema.at("/properties/walker"), Walker.KEYS);
    assertKnown(schema.at("/$defs/emitter"), Emitter.KEYS);
    assertKnown(schema.at("/$defs/child"), Child.KEYS);
    assertThat(words(schema.at("/$defs/field/properties/type")))
        .isEqualTo(Keywords.list(Field.Kind.class));
    for (Field.Kind kind : Field.Kind.values()) {
      assertKnown(schema.at("/$defs/field"), kind.keys());
    }
  }

  @Test
  void theOtherSchemasKnowEveryTypeFactorTargetAndFigure() {
    JsonNode graph = source("graph");
    JsonNode library = source("library");

    assertThat(words(graph.at("/$defs/parameter/properties/type")).split(", ", -1))
        .containsExactlyInAnyOrderElementsOf(
            Type.wireTypes().stream().map(Type::toString).toList());
    assertThat(words(graph.at("/$defs/factor"))).isEqualTo(Keywords.list(Blend.Factor.class));
    assertThat(words(library.at("/properties/export/properties/bundle/properties/targets/items")))
        .isEqualTo(Keywords.list(Target.class));
    assertThat(library.at("/$defs/limits/properties").fieldNames())
        .toIterable()
        .containsExactlyElementsOf(Stream.of(Metric.values()).map(Keywords::of).toList());
    assertThat(source("effect").at("/$defs/preview")).isEqualTo(graph.at("/$defs/preview"));
  }

  private static void assertKnown(JsonNode schema, List<Key<?>> keys) {
    for (Key<?> key : keys) {
      List<JsonNode> entries =
          Stream.concat(Stream.of(schema), schema.findValues("then").stream())
              .map(each -> each.path("properties").path(key.name()))
              .filter(JsonNode::isObject)
              .toList();
      assertThat(entries).as(key.name()).isNotEmpty();
      if (key instanceof Key.Choice<?> choice) {
        assertThat(words(entries.get(0)))
            .isEqualTo(Keywords.list(choice.usual().getDeclaringClass()));
      }
    }
  }

  private static String words(JsonNode schema) {
    List<String> words = new ArrayList<>();
    schema.path("enum").forEach(word -> words.add(word.asText()));
    return String.join(", ", words);
  }

  private static List<String> violations(Path file) {
    return BY_ENDING.entrySet().stream()
        .filter(each -> Folders.hasExtension(file, each.getKey()))
        .flatMap(each -> each.getValue().validate(read(file)).stream())
        .map(String::valueOf)
        .toList();
  }

  private static Schema schema(String name) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(source(name));
  }

  private static JsonNode source(String name) {
    return read(ROOT.resolve("docs/schemas/" + name + ".schema.json"));
  }

  private static JsonNode read(Path file) {
    try {
      return JSON.readTree(file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
