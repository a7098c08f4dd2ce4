package dev.noodler.ui.effectform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.node.Stops;
import dev.noodler.effects.edit.EffectEdits;
import dev.noodler.effects.edit.EmitterEdits;
import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Child;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Field;
import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Quantity;
import dev.noodler.effects.model.Settings;
import dev.noodler.effects.model.Walker;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.ui.browser.NewFiles;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.Starters;
import dev.noodler.ui.effect.EmitterCommands;
import dev.noodler.ui.ramp.Picked;
import dev.noodler.ui.ramp.Ramp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnyEffectEditsTest {
  private static final int STEPS = 120;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void anyRunOfEditsCanBeSavedAndUndoesToTheSameBytes(long seed) throws IOException {
    Path file = NewFiles.effect(folder.resolve("fire.effect")).orElseThrow();
    byte[] original = Files.readAllBytes(file);
    EffectDocument document = EffectDocument.load(file).orElseThrow();
    Random random = new Random(seed);
    List<String> texts = new ArrayList<>(List.of(EffectFiles.format(document.value())));
    for (int step = 0; step < STEPS; step++) {
      Effect before = document.value();
      act(document, random);
      String text = EffectFiles.format(document.value());
      Result<Effect> read = EffectFiles.parse(text);
      assertThat(read.diagnostics()).as(text).isEmpty();
      assertThat(EffectFiles.format(read.orElseThrow())).isEqualTo(text);
      document
          .selection()
          .getValue()
          .ifPresent(name -> assertThat(document.value().emitter(name)).isPresent());
      if (!document.value().equals(before)) {
        texts.add(text);
      }
    }
    assertThat(texts).hasSizeGreaterThan(STEPS / 3);

    for (int step = texts.size() - 2; step >= 0; step--) {
      document.undo();
      assertThat(EffectFiles.format(document.value())).isEqualTo(texts.get(step));
    }
    assertThat(document.undoLabel().getValue()).isEmpty();
    assertThat(document.modified().getValue()).isFalse();
    assertThat(document.saveAs(file)).isEmpty();
    assertThat(file).hasBinaryContent(original);
    texts.forEach(any -> document.redo());
    assertThat(EffectFiles.format(document.value())).isEqualTo(texts.get(texts.size() - 1));
  }

  /** Makes at most one undo step. */
  private static void act(EffectDocument document, Random random) {
    EmitterCommands commands = new EmitterCommands(document, () -> {});
    List<Emitter> emitters = document.value().emitters();
    if (emitters.isEmpty() || random.nextInt(20) == 0) {
      commands.add().run();
      return;
    }
    String name = any(emitters, random).name();
    document.select(Optional.of(name));
    switch (random.nextInt(8)) {
      case 0 -> any(commands.ofEmitter(), random).run();
      case 1 ->
          EffectEdits.rename(document.value(), name, "e\"" + random.nextInt(4))
              .value()
              .ifPresent(next -> document.edit("Rename", next));
      case 2 ->
          document.edit(
              "Add",
              Lens.emitter(name)
                  .with(document.value(), old -> grown(old, any(emitters, random).name(), random)));
      default -> {
        for (int stage = 0; stage < 3; stage++) {
          document.adjust("Drag", turned(document.value(), name, random));
        }
        if (random.nextInt(6) == 0) {
          document.cancelAdjustment();
        } else {
          document.settle();
        }
      }
    }
  }

  private static Emitter grown(Emitter emitter, String other, Random random) {
    boolean removes = random.nextInt(4) == 0;
    int index = random.nextInt(3);
    return switch (random.nextInt(5)) {
      case 0 ->
          EmitterEdits.setField(
              emitter,
              index,
              removes ? null : Starters.field(any(List.of(Field.Kind.values()), random)));
      case 1 ->
          EmitterEdits.setChild(
              emitter,
              index,
              removes ? null : Child.of(any(List.of(Child.Event.values()), random), other));
      case 2 ->
          emitter.withOverrides(removes ? Map.of() : Map.of("p" + index, Json.of(number(random))));
      case 3 ->
          EmitterEdits.setCurve(
                  emitter,
                  "c" + index,
                  removes
                      ? null
                      : bent(
                          Stops.read(any(List.of(Stops.Kind.values()), random), Json.object())
                              .orElseThrow(),
                          random))
              .orElseThrow();
      default -> {
        Quantity old = emitter.attributes().getOrDefault("a" + index, Quantity.of(0));
        Quantity varied =
            varied(old, Set.of(Quantity.Variation.values()), old.width(), false, random);
        yield EmitterEdits.setAttribute(
                emitter, "a" + index, Quantities.widened(varied, 1 + random.nextInt(4)))
            .orElseThrow();
      }
    };
  }

  private static Effect turned(Effect effect, String name, Random random) {
    Lens<Emitter> emitter = Lens.emitter(name);
    List<Field> fields = emitter.get(effect).fields();
    int choice = random.nextInt(6);
    if (choice == 0) {
      return turned(effect, Lens.SETTINGS, any(Effect.KEYS, random), random);
    }
    if (choice == 1) {
      return turned(effect, Lens.WALKER, any(Walker.KEYS, random), random);
    }
    if (choice == 2 && !fields.isEmpty()) {
      Lens<Field> field =
          emitter.toItem(Emitter::fields, 0, (old, now) -> EmitterEdits.setField(old, 0, now));
      return turned(
          effect,
          field.to(Field::settings, (old, all) -> new Field(old.kind(), all)),
          any(fields.get(0).kind().keys(), random),
          random);
    }
    return turned(
        effect,
        emitter.to(Emitter::settings, Emitter::withSettings),
        any(Emitter.KEYS, random),
        random);
  }

  private static Effect turned(Effect effect, Lens<Settings> settings, Key<?> key, Random random) {
    if (key instanceof Key.Varying varying) {
      return Lens.key(settings, varying)
          .with(
              effect,
              old ->
                  varied(
                      old,
                      varying.variations(),
                      varying.form().width(),
                      varying.form() == Key.Form.COLOR,
                      random));
    } else if (key instanceof Key.Amount amount) {
      return Lens.key(settings, amount).set(effect, number(random));
    } else if (key instanceof Key.Flag flag) {
      return Lens.key(settings, flag).with(effect, on -> !on);
    } else if (key instanceof Key.Choice<?> choice) {
      return chosen(effect, settings, choice, random);
    } else if (key instanceof Key.Script script) {
      return Lens.key(settings, script)
          .with(effect, code -> code + any(List.of("\n", "\"", "size = ", "\t"), random));
    }
    return Lens.key(settings, (Key.Text) key).set(effect, "é" + random.nextInt(3));
  }

  private static <E extends Enum<E>> Effect chosen(
      Effect effect, Lens<Settings> settings, Key.Choice<E> key, Random random) {
    return Lens.key(settings, key).set(effect, any(key.choices(), random));
  }

  /** What one of the controls of a quantity might do to it. */
  private static Quantity varied(
      Quantity old, Set<Quantity.Variation> ways, int width, boolean color, Random random) {
    Quantity.Variation way = any(List.of(Quantity.Variation.values()), random);
    int size = random.nextBoolean() ? 1 : width;
    Value numbers = Value.generate(Type.FLOAT.withWidth(size), i -> number(random));
    if (!ways.contains(way)) {
      return old.withValue(numbers);
    }
    if (way == Quantity.Variation.VARIANCE) {
      return old.withVariance(numbers);
    }
    return Quantities.curve(old, way)
        .map(
            curve ->
                random.nextInt(4) == 0
                    ? Quantities.withoutCurve(old, way)
                    : Quantities.withCurve(
                        old, way, bent(color ? curve : Quantities.widened(curve, size), random)))
        .orElseGet(() -> Quantities.withLevelCurve(old, way, color, 2));
  }

  private static Stops bent(Stops curve, Random random) {
    Picked added = new Picked(new Ramp(curve), 0).added(random.nextInt(5) / 4.0);
    return added
        .withValue(Value.generate(added.stop().value().type(), i -> number(random)))
        .ramp()
        .stops();
  }

  private static double number(Random random) {
    return any(List.of(0.0, 1.0, -1.0, 0.1, 2.5, 1e9, random.nextDouble()), random);
  }

  private static <T> T any(List<T> all, Random random) {
    return all.get(random.nextInt(all.size()));
  }
}
