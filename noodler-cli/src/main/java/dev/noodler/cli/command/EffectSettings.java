package dev.noodler.cli.command;

import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Parameter;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * {@code --set} for an effect. {@code glow} is that parameter of every emitter's material that has
 * it, and {@code sparks.glow} is one emitter's.
 */
final class EffectSettings {
  private EffectSettings() {}

  static Result<Effect> override(Path file, Effect effect, Map<String, String> settings) {
    Set<String> known = new LinkedHashSet<>();
    List<Emitter> changed = new ArrayList<>();
    for (Emitter emitter : effect.emitters()) {
      Map<String, Json> overrides = new HashMap<>(emitter.overrides());
      Map<String, Parameter> parameters = settings.isEmpty() ? Map.of() : parameters(file, emitter);
      parameters.forEach(
          (name, parameter) -> {
            String own = emitter.name() + "." + name;
            known.addAll(List.of(name, own));
            String text = settings.getOrDefault(own, settings.get(name));
            if (text != null) {
              overrides.put(name, Arguments.value(parameter, text));
            }
          });
      changed.add(emitter.withOverrides(overrides));
    }
    List<Diagnostic> unknown =
        settings.keySet().stream()
            .filter(name -> !known.contains(name))
            .map(
                name ->
                    Diagnostic.error(
                        Place.WHOLE,
                        "--set names \""
                            + name
                            + "\", but no emitter's material has such a parameter."
                            + Spelling.hint(name, known)))
            .toList();
    return Result.unlessErrors(unknown, () -> effect.withEmitters(changed));
  }

  private static Map<String, Parameter> parameters(Path file, Emitter emitter) {
    return Effects.materialOf(file, emitter)
        .flatMap(
            material ->
                GraphFiles.load(material)
                    .flatMap(graph -> MaterialLibrary.of(material).resolve(material, graph))
                    .value())
        .map(whole -> whole.graph().parameters())
        .orElse(Map.of());
  }
}
