package dev.noodler.preview.scene;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Reads one object of settings key by key. A wrong value is reported under its full name and left
 * out, so that one pass finds every problem.
 */
final class Settings {
  /** Past this, in any unit, the camera's and the shadow's floats have no digits left. */
  static final double HUGE = 1e6;

  private final Json.Obj object;
  private final String prefix;
  private final boolean strict;
  private final List<Diagnostic> problems;
  private final Set<String> asked = new LinkedHashSet<>();
  private final Map<String, Settings> groups = new LinkedHashMap<>();

  /** {@code prefix} comes before a key in messages. If {@code strict}, no key may be unknown. */
  Settings(Json.Obj object, String prefix, boolean strict, List<Diagnostic> problems) {
    this.object = object;
    this.prefix = prefix;
    this.strict = strict;
    this.problems = problems;
  }

  /** The settings in an object inside this one; an absent one is empty. */
  Settings group(String key) {
    Settings group = inner(key, typed(key, Json.Obj.class, "an object, in { }"));
    groups.put(key, group);
    return group;
  }

  /** The settings in an object that stands somewhere below this one. */
  Settings inner(String path, Optional<Json.Obj> json) {
    return new Settings(
        json.orElse(Json.object()), prefix + path + (strict ? " " : "."), strict, problems);
  }

  /** Whether a key is null, which takes back what was inherited. */
  boolean isNull(String key) {
    return object.get(key).orElse(null) instanceof Json.Null;
  }

  <T extends Json> Optional<T> typed(String key, Class<T> type, String expected) {
    return read(key, expected, json -> Optional.of(json).filter(type::isInstance).map(type::cast));
  }

  Optional<Boolean> flag(String key) {
    return typed(key, Json.Bool.class, "true or false").map(Json.Bool::value);
  }

  double number(String key, double least, double most, double fallback) {
    return read(
            key,
            "a number from " + Json.of(least) + " to " + Json.of(most),
            json ->
                json instanceof Json.Num number
                    ? Optional.of(number.asDouble()).filter(x -> x >= least && x <= most)
                    : Optional.<Double>empty())
        .orElse(fallback);
  }

  Value triple(String key, double least, Value fallback) {
    return read(
            key,
            "three numbers from " + Json.of(least) + " to " + Json.of(HUGE),
            json ->
                new Literal(json)
                    .as(Type.FLOAT3)
                    .filter(value -> json instanceof Json.Arr array && array.items().size() == 3)
                    .filter(value -> isWithin(value, least)))
        .orElse(fallback);
  }

  /** A name or a path, which {@code parse} may refuse. */
  <T> Optional<T> name(String key, String expected, Function<String, Optional<T>> parse) {
    return read(
        key,
        expected,
        json -> {
          try {
            return json instanceof Json.Text text ? parse.apply(text.value()) : Optional.empty();
          } catch (InvalidPathException e) {
            return Optional.empty();
          }
        });
  }

  void refuse(String key, String why) {
    problems.add(Diagnostic.error(Place.WHOLE, "\"" + prefix + key + "\" " + why));
  }

  /** The keys that were not read, here and in the groups. A likely slip gets a warning. */
  Json.Obj rest() {
    Json.Obj rest = object.without(asked.toArray(String[]::new));
    for (String key : rest.members().keySet()) {
      String hint = Spelling.hint(key, asked);
      if (strict) {
        refuse(key, "is not known. Use one of: " + String.join(", ", asked) + ".");
      } else if (!hint.isEmpty()) {
        problems.add(
            Diagnostic.warning(
                Place.WHOLE,
                "the key \"" + prefix + key + "\" is not known and has no effect." + hint));
      }
    }
    for (Map.Entry<String, Settings> group : groups.entrySet()) {
      Json.Obj inner = group.getValue().rest();
      rest = inner.members().isEmpty() ? rest : rest.with(group.getKey(), inner);
    }
    return rest;
  }

  private <T> Optional<T> read(String key, String expected, Function<Json, Optional<T>> parse) {
    asked.add(key);
    Optional<Json> json = object.get(key).filter(found -> !(found instanceof Json.Null));
    Optional<T> value = json.flatMap(parse);
    if (json.isPresent() && value.isEmpty()) {
      refuse(key, "cannot be " + json.get() + ". It must be " + expected + ".");
    }
    return value;
  }

  private static boolean isWithin(Value value, double least) {
    return Arrays.stream(value.toArray()).allMatch(x -> x >= least && x <= HUGE);
  }
}
