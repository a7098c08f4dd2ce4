package dev.noodler.effects.file;

import dev.noodler.codegen.node.Stops;
import dev.noodler.effects.model.Child;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Field;
import dev.noodler.effects.model.Quantity;
import dev.noodler.effects.model.Settings;
import dev.noodler.effects.model.Variable;
import dev.noodler.effects.model.Walker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.file.Fields;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns a JSON document into an effect. It does not look at materials or into scripts. */
final class EffectReader {
  private final Set<String> names = new HashSet<>();
  private final Set<String> seen = new HashSet<>();

  private EffectReader() {}

  static Result<Effect> read(JsonDocument document) {
    List<Diagnostic> problems = new ArrayList<>();
    Fields root = new Fields(document, problems, document.root(), "an effect");
    root.requireFormat("effect", EffectFiles.FORMAT);
    if (!problems.isEmpty()) {
      return Result.failure(problems);
    }
    List<Json> entries = root.items("emitters");
    if (entries.size() > Effect.MOST_EMITTERS) {
      root.error(
          entries.get(Effect.MOST_EMITTERS),
          "the effect has "
              + Limits.show(entries.size())
              + " emitters, and the limit is "
              + Effect.MOST_EMITTERS
              + ".");
      return Result.failure(problems);
    }
    root.expect("preview");
    Settings walker = SettingsFormat.read(root.child("walker"), Walker.KEYS);
    List<Emitter> emitters = new EffectReader().emitters(root, entries);
    Effect effect = new Effect(SettingsFormat.read(root, Effect.KEYS), walker, emitters);
    problems.sort(
        Comparator.comparingInt(each -> each.place() instanceof Place.InText at ? at.line() : 0));
    return Result.unlessErrors(problems, () -> effect);
  }

  private List<Emitter> emitters(Fields root, List<Json> entries) {
    for (Json entry : entries) {
      if (entry instanceof Json.Obj object) {
        object.text("name").ifPresent(names::add);
      }
    }
    return entries.stream().map(entry -> emitter(root.of(entry, "an emitter"))).toList();
  }

  private Emitter emitter(Fields fields) {
    fields.require("name", "an emitter needs a \"name\".");
    String name = fields.text("name", "");
    if (fields.get("name").orElse(null) instanceof Json.Text written
        && (name.isBlank() || !seen.add(name))) {
      fields.error(
          written,
          name.isBlank()
              ? "an emitter's name cannot be blank."
              : "another emitter is called " + written + " too. Give each a name of its own.");
    }
    Map<String, Json> overrides = fields.child("overrides").members();
    Map<String, Quantity> attributes = new HashMap<>();
    named(fields, "attributes", Set.of())
        .forEach((key, json) -> attributes.put(key, QuantityFormat.attribute(fields, key, json)));
    Map<String, Stops> curves = new HashMap<>();
    named(fields, "curves", attributes.keySet())
        .forEach(
            (key, json) ->
                CurveFormat.named(fields, key, json).ifPresent(curve -> curves.put(key, curve)));
    List<Field> forces =
        fields.items("fields").stream()
            .flatMap(json -> field(fields.of(json, "a field")).stream())
            .toList();
    List<Child> children =
        fields.items("children").stream().map(json -> child(fields.of(json, "a child"))).toList();
    Settings settings = SettingsFormat.read(fields, Emitter.KEYS);
    return new Emitter(name, settings, overrides, attributes, curves, forces, children);
  }

  /** The members of a table whose keys become names in scripts. */
  private static Map<String, Json> named(Fields emitter, String table, Set<String> taken) {
    Map<String, Json> members = emitter.child(table).members();
    members.forEach(
        (name, json) -> {
          Variable.refusal(name).ifPresent(why -> emitter.error(json, why));
          if (taken.contains(name)) {
            emitter.error(json, "an attribute is already called \"" + name + "\". Rename one.");
          }
        });
    return members;
  }

  private static Optional<Field> field(Fields fields) {
    fields.require(
        "type", "a field needs a \"type\". Use one of: " + Keywords.list(Field.Kind.class) + ".");
    Field.Kind kind = fields.keyword("type", Field.Kind.GRAVITY);
    // The keys of a field of no known type cannot be judged.
    return fields
        .get("type")
        .filter(Json.of(Keywords.of(kind))::equals)
        .map(known -> new Field(kind, SettingsFormat.read(fields, kind.keys())));
  }

  private Child child(Fields fields) {
    fields.require(
        "on", "a child needs an \"on\". Use one of: " + Keywords.list(Child.Event.class) + ".");
    fields.require("emitter", "a child needs an \"emitter\": the name of the one that makes it.");
    String emitter = fields.text("emitter", "");
    if (fields.get("emitter").orElse(null) instanceof Json.Text written
        && !names.contains(emitter)) {
      fields.error(written, "there is no emitter " + written + "." + Spelling.hint(emitter, names));
    }
    Child.Event on = fields.keyword("on", Child.Event.DEATH);
    return new Child(on, emitter, SettingsFormat.read(fields, Child.KEYS));
  }
}
