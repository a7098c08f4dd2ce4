package dev.noodler.effects.file;

import dev.noodler.effects.model.Child;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Field;
import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Settings;
import dev.noodler.effects.model.Walker;
import dev.noodler.graph.file.FormatVersions;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonWriter;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Lays an effect out as text. */
final class EffectWriter {
  /** The objects and lists that have a line for each member. */
  private final Set<Json> spread = Collections.newSetFromMap(new IdentityHashMap<>());

  String text(Effect effect) {
    Json.Obj root =
        FormatVersions.head(effect.settings().other(), EffectFiles.FORMAT)
            .withAll(SettingsFormat.write(effect.settings(), Effect.KEYS));
    root = with(root, "walker", whole(Json.object(), effect.walker(), Walker.KEYS));
    root = root.with("emitters", lines(Json.array(effect.emitters().stream().map(this::emitter))));
    return JsonWriter.document(root.withAll(effect.settings().other()), 1, spread::contains);
  }

  private Json emitter(Emitter emitter) {
    Json.Obj settings = SettingsFormat.write(emitter.settings(), Emitter.KEYS);
    List<String> scripts = List.of(Emitter.CREATE.name(), Emitter.UPDATE.name());
    Json.Obj json =
        Json.object()
            .with("name", emitter.name())
            .withAll(settings.without(scripts.toArray(String[]::new)));
    json = with(json, "overrides", table(emitter.overrides(), value -> value));
    json = with(json, "attributes", table(emitter.attributes(), QuantityFormat::writeAttribute));
    json = with(json, "curves", table(emitter.curves(), CurveFormat::write));
    json =
        with(json, "fields", lines(Json.array(emitter.fields().stream().map(EffectWriter::field))));
    json =
        with(
            json,
            "children",
            lines(Json.array(emitter.children().stream().map(EffectWriter::child))));
    for (String script : scripts) {
      json = with(json, script, lines(settings.get(script).orElse(Json.object())));
    }
    return lines(json.withAll(emitter.settings().other()));
  }

  private static Json field(Field field) {
    Json.Obj head = Json.object().with("type", Keywords.of(field.kind()));
    return whole(head, field.settings(), field.kind().keys());
  }

  private static Json child(Child child) {
    Json.Obj head =
        Json.object().with("on", Keywords.of(child.on())).with("emitter", child.emitter());
    return whole(head, child.settings(), Child.KEYS);
  }

  private static Json whole(Json.Obj head, Settings settings, List<Key<?>> keys) {
    return head.withAll(SettingsFormat.write(settings, keys)).withAll(settings.other());
  }

  private <T> Json table(Map<String, T> entries, Function<T, Json> write) {
    Map<String, Json> members = new LinkedHashMap<>();
    entries.forEach((key, value) -> members.put(key, write.apply(value)));
    return lines(new Json.Obj(members));
  }

  private Json lines(Json json) {
    spread.add(json);
    return json;
  }

  /** Adds a section unless it is empty. */
  private static Json.Obj with(Json.Obj parent, String key, Json section) {
    boolean empty = section.equals(Json.object()) || section.equals(new Json.Arr(List.of()));
    return empty ? parent : parent.with(key, section);
  }
}
