package dev.noodler.effects.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.effects.model.Child;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.effects.model.Field;
import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Quantity;
import dev.noodler.effects.model.Settings;
import dev.noodler.effects.model.Walker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EffectFilesTest {
  private static final String CANONICAL =
      """
      {
        "format": 1,
        "name": "Everything",
        "preRoll": 1.5,
        "walker": {"turn": 0, "hat": true},
        "emitters": [
          {
            "name": "sparks",
            "material": "spark.noodle",
            "position": {"overTime": {"linear": [[0, [0, 0, 0]], [2, [1, 0.1, 0]]]}},
            "life": {"value": 1.5, "variance": 0.3, "later": 1},
            "color": {"overLife": [[0, [4, 2, 1]], [1, [1, 0, 0, 0]]]},
            "overrides": {
              "glow": 4
            },
            "attributes": {
              "drift": [0, 0],
              "heat": {"value": 2, "overLife": [[0, 1], [1, 0]]}
            },
            "curves": {
              "fade": {"constant": [[0, 1], [0.5, 0]]},
              "tint": [[0, [1, 0, 0]], [1, [0, 0, 1, 0.5]]]
            },
            "fields": [
              {"type": "gravity"},
              {"type": "vortex", "strength": -2, "volume": "cylinder", "note": "x"}
            ],
            "children": [
              {"on": "death", "emitter": "sparks", "count": 0.5, "why": null}
            ],
            "create": "heat = 1;",
            "update": [
              "heat -= dt; // \\"cools\\"",
              "size = heat;"
            ],
            "future": [1]
          }
        ],
        "preview": {"scene": "dunes"}
      }
      """;

  @Test
  void canonicalTextComesBackByteForByteWithItsUnknownKeys() {
    Result<Effect> effect = EffectFiles.parse(CANONICAL);

    assertThat(effect.diagnostics()).isEmpty();
    assertThat(EffectFiles.format(effect.orElseThrow())).isEqualTo(CANONICAL);
  }

  @Test
  void defaultsAreDroppedAndKeysPutInOrder() {
    Effect effect =
        parse(
                "{'emitters': [{'life': {'value': 1.0}, 'color': 0.5, 'rate': 2, 'name': 'a'}], 'scale': 1, 'format': 1}")
            .orElseThrow();

    assertThat(EffectFiles.format(effect))
        .isEqualToIgnoringWhitespace(
            "{'format': 1, 'emitters': [{'name': 'a', 'rate': 2, 'color': [0.5, 0.5, 0.5]}]}"
                .replace('\'', '"'));
  }

  @Test
  void aNewerFormatIsRefused() {
    assertThat(parse("{'format': 2, 'emitters': 7}").diagnostics())
        .singleElement()
        .asString()
        .startsWith("1:12: error")
        .contains("newer Noodler");
  }

  @Test
  void onePassReportsEveryFaultAtItsPlace() {
    Result<Effect> result =
        parse(
            """
            {'format': 1, 'scale': 0, 'emitters': [
            {'name': 'smoke', 'lfie': 2,
            'rate': {'variance': 1},
            'size': [1, 2],
            'speed': {'overTime': [[0, 1], 5]},
            'attributes': {'age': 1},
            'fields': [{'type': 'gravty', 'strength': 'x'}],
            'children': [{'on': 'death', 'emitter': 'smok'}]},
            {'name': 'smoke', 'life': -1}]}
            """);

    assertThat(result.diagnostics().stream().map(each -> each.toString().replace('"', '\'')))
        .containsExactly(
            "1:24: error: 'scale' must be a number from 0.001 to 1,000,000,000.",
            "2:27: warning: the key 'lfie' is not known and has no effect. Did you mean 'life'?",
            "3:22: error: 'rate' cannot have 'variance'. It can have 'overTime'.",
            "4:9: error: 'size' must be a number or [x, y, z].",
            "5:32: error: a key of 'overTime' must be [place, value], such as [0.5, 1].",
            "6:23: error: every particle already has 'age'. Choose another name.",
            "7:21: error: 'type' cannot be 'gravty'. Use one of: gravity, drag, air, radial, vortex, volumeAxis, turbulence, kill. Did you mean 'gravity'?",
            "8:41: error: there is no emitter 'smok'. Did you mean 'smoke'?",
            "9:10: error: another emitter is called 'smoke' too. Give each a name of its own.",
            "9:27: error: 'life' must be from 0 to 1,000,000,000.");
  }

  @Test
  void placesInEmittersAreFoundInTheText() {
    List<Diagnostic> problems =
        Stream.of(
                EmitterPlace.of("sparks", "overrides.glow"),
                EmitterPlace.of("sparks", "mesh"),
                EmitterPlace.inScript("sparks", Emitter.UPDATE, 2, 8),
                EmitterPlace.inScript("sparks", Emitter.UPDATE, 1, 17))
            .map(place -> Diagnostic.error(place, ""))
            .toList();

    assertThat(
            EffectFiles.locate(CANONICAL, problems).stream().map(each -> each.place().toString()))
        .containsExactly("14:17", "7:5", "34:17", "33:27");
  }

  @Test
  void anyValueThatIsSetCanBeSavedAndReadBack() {
    for (double number : new double[] {-1e30, -0.0, 0.1, 1e30}) {
      Emitter emitter =
          Emitter.named("e")
              .withSettings(filled(Emitter.KEYS, number))
              .withFields(
                  Stream.of(Field.Kind.values())
                      .map(kind -> new Field(kind, filled(kind.keys(), number)))
                      .toList());
      Effect effect =
          new Effect(filled(Effect.KEYS, number), filled(Walker.KEYS, number), List.of(emitter));

      assertThat(EffectFiles.parse(EffectFiles.format(effect)).orElseThrow()).isEqualTo(effect);
    }
  }

  @Test
  void theManualNamesEveryKeyAndItsExampleIsCanonical() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("noodler.root"), "docs", "effects.md"));
    String example = manual.split("```(json\n)?", -1)[1];

    assertThat(EffectFiles.format(EffectFiles.parse(example).orElseThrow())).isEqualTo(example);
    Stream.concat(
            Stream.of(Effect.KEYS, Walker.KEYS, Emitter.KEYS, Child.KEYS),
            Stream.of(Field.Kind.values()).map(Field.Kind::keys))
        .flatMap(List::stream)
        .forEach(key -> assertThat(manual).contains("`" + key.name() + "`"));
  }

  private static Settings filled(List<Key<?>> keys, double number) {
    Settings settings = Settings.USUAL;
    for (Key<?> key : keys) {
      if (key instanceof Key.Amount amount) {
        settings = settings.with(amount, number);
      } else if (key instanceof Key.Varying varying) {
        settings = settings.with(varying, Quantity.of(number));
      }
    }
    return settings;
  }

  private static Result<Effect> parse(String text) {
    return EffectFiles.parse(text.replace('\'', '"'));
  }
}
