package dev.noodler.ui.timeline;

import dev.noodler.effects.edit.EffectEdits;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Variable;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.type.Type;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.cg.ScriptEditor;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.effect.LiveEffect;
import dev.noodler.ui.field.Changes;
import dev.noodler.ui.ramp.Ramp;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** Keeps a script editor on one of the selected emitter's scripts. */
final class Scripts {
  private static final Map<Key.Script, String> HINTS =
      Map.of(
          Emitter.CREATE,
              "Cg that runs once, at a particle's birth, such as\nvelocity += randomInSphere();",
          Emitter.UPDATE,
              "Cg that runs for each particle after every step, such as\nvelocity.x += sin(age * 6) * dt;");

  /** What every script is given besides its particle. */
  private static final String GIVEN =
      """
    float time; float dt; float groundHeight; float3 groundNormal;
    float random() {} float2 random2() {} float3 random3() {} float4 random4() {}
    float3 randomDirection() {} float3 randomInSphere() {} float randomNormal() {}
    """;

  private final EffectDocument document;
  private final LiveEffect effect;
  private final ObservableValue<Optional<Key.Script>> shown;
  private final ScriptEditor editor;

  Scripts(
      EffectDocument document,
      LiveEffect effect,
      ObservableValue<Optional<Key.Script>> shown,
      Threads lexer) {
    this.document = document;
    this.effect = effect;
    this.shown = shown;
    editor = new ScriptEditor(new Changes<>(this::type, document::settle), lexer);
    Stream.of(document.revision(), document.selection(), effect.problems(), shown)
        .forEach(part -> part.subscribe(now -> refresh()));
  }

  ScriptEditor editor() {
    return editor;
  }

  /** The problems of one of the selected emitter's scripts, each at its line and column there. */
  List<Diagnostic> problems(Key.Script key) {
    return effect.problems().getValue().stream()
        .flatMap(
            problem ->
                EmitterPlace.from(problem.place())
                    .filter(at -> at.key().equals(key.name()) && problem.place().file().isEmpty())
                    .filter(at -> document.selection().getValue().equals(Optional.of(at.emitter())))
                    .map(
                        at ->
                            new Diagnostic(
                                problem.severity(),
                                new Place.InText(
                                    "", Math.max(1, at.line()), Math.max(1, at.column())),
                                problem.message()))
                    .stream())
        .toList();
  }

  Optional<Emitter> emitter() {
    return document.selection().getValue().flatMap(document.value()::emitter);
  }

  private void type(String code) {
    emitter()
        .ifPresent(
            emitter ->
                shown
                    .getValue()
                    .ifPresent(
                        key ->
                            document.adjust(
                                "Edit Script",
                                EffectEdits.change(
                                    document.value(),
                                    emitter.name(),
                                    old -> old.with(key, code)))));
  }

  private void refresh() {
    Key.Script key = shown.getValue().orElse(null);
    Emitter emitter = emitter().orElse(null);
    editor.setVisible(key != null && emitter != null);
    if (key != null && emitter != null) {
      editor.show(
          new ScriptEditor.Script(emitter.get(key), prelude(emitter), problems(key)),
          HINTS.get(key) + "\nCtrl+Space lists the names.");
    }
  }

  /** The names that an emitter's scripts are given, as Cg. */
  private static String prelude(Emitter emitter) {
    StringBuilder cg = new StringBuilder(GIVEN);
    for (Variable variable : Variable.values()) {
      cg.append(type(variable.width())).append(Keywords.of(variable)).append(";\n");
    }
    emitter
        .attributes()
        .forEach((name, value) -> cg.append(type(value.width())).append(name).append(";\n"));
    emitter
        .curves()
        .forEach(
            (name, curve) ->
                cg.append(type(new Ramp(curve).channels())).append(name).append("(float t) {}\n"));
    return cg.toString();
  }

  private static String type(int width) {
    return Type.FLOAT.withWidth(width) + " ";
  }
}
