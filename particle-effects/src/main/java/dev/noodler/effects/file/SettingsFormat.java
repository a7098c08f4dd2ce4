package dev.noodler.effects.file;

import static java.util.stream.Collectors.joining;

import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Settings;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.file.Fields;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Range;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The values of keys, as JSON. */
final class SettingsFormat {
  private SettingsFormat() {}

  /** Reads the keys, and keeps whatever else has not been asked for. So call it last. */
  static Settings read(Fields fields, List<Key<?>> keys) {
    Settings settings = Settings.USUAL;
    for (Key<?> key : keys) {
      Optional<Json> json = fields.get(key.name());
      if (json.isPresent()) {
        settings = read(settings, fields, key, json.get());
      }
    }
    return settings.withOther(fields.rest());
  }

  /** The keys that do not have their usual values, in order. */
  static Json.Obj write(Settings settings, List<Key<?>> keys) {
    Map<String, Json> members = new LinkedHashMap<>();
    keys.stream()
        .filter(settings::has)
        .forEach(key -> members.put(key.name(), write(settings, key)));
    return new Json.Obj(members);
  }

  /** What a message says of a key's limits. */
  static String limits(Range limits) {
    return "from " + number(limits.min()) + " to " + number(limits.max());
  }

  private static String number(double limit) {
    return Math.abs(limit) == Key.LARGEST ? Limits.show((long) limit) : Json.of(limit).toString();
  }

  private static Settings read(Settings settings, Fields fields, Key<?> key, Json json) {
    if (key instanceof Key.Text text) {
      return settings.with(text, fields.text(key.name(), text.usual()));
    }
    if (key instanceof Key.Flag flag) {
      return settings.with(flag, fields.flag(key.name(), flag.usual()));
    }
    if (key instanceof Key.Choice<?> choice) {
      return choose(settings, fields, choice);
    }
    if (key instanceof Key.Script script) {
      return settings.with(script, script(fields, key.name(), json));
    }
    if (key instanceof Key.Varying varying) {
      return settings.with(varying, QuantityFormat.read(fields, varying, json));
    }
    Key.Amount amount = (Key.Amount) key;
    if (json instanceof Json.Num number && amount.fit(number.asDouble()) == number.asDouble()) {
      return settings.with(amount, number.asDouble());
    }
    fields.error(json, "\"" + key.name() + "\" must be a number " + limits(amount.limits()) + ".");
    return settings;
  }

  private static <E extends Enum<E>> Settings choose(
      Settings settings, Fields fields, Key.Choice<E> key) {
    return settings.with(key, fields.keyword(key.name(), key.usual()));
  }

  private static String script(Fields fields, String key, Json json) {
    List<Json> lines = json instanceof Json.Arr list ? list.items() : List.of(json);
    if (lines.stream().allMatch(Json.Text.class::isInstance)) {
      return lines.stream().map(line -> ((Json.Text) line).value()).collect(joining("\n"));
    }
    fields.error(json, "\"" + key + "\" must be Cg statements in quotes, or a list of such lines.");
    return "";
  }

  private static Json write(Settings settings, Key<?> key) {
    if (key instanceof Key.Text text) {
      return Json.of(settings.get(text));
    }
    if (key instanceof Key.Flag flag) {
      return Json.of(settings.get(flag));
    }
    if (key instanceof Key.Choice<?> choice) {
      return Json.of(Keywords.of(settings.get(choice)));
    }
    if (key instanceof Key.Script script) {
      String[] lines = settings.get(script).split("\n", -1);
      return lines.length == 1 ? Json.of(lines[0]) : Json.array(Arrays.stream(lines).map(Json::of));
    }
    if (key instanceof Key.Varying varying) {
      return QuantityFormat.write(settings.get(varying), varying.form() == Key.Form.COLOR);
    }
    return Json.of(settings.get((Key.Amount) key));
  }
}
