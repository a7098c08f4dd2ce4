package dev.noodler.graph.file;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.type.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads one JSON object key by key. A value of the wrong kind is reported and replaced by a
 * fallback, so that one pass finds every problem. The keys never asked for are {@link #rest}.
 */
public final class Fields {
  private final JsonDocument document;
  private final List<Diagnostic> problems;
  private final Json.Obj object;
  private final Set<String> asked = new HashSet<>();
  private final Set<String> expected = new HashSet<>();

  /** Reads {@code json}, which {@code what} names in the message if it is no object. */
  public Fields(JsonDocument document, List<Diagnostic> problems, Json json, String what) {
    this.document = document;
    this.problems = problems;
    this.object = json instanceof Json.Obj found ? found : Json.object();
    if (!(json instanceof Json.Obj)) {
      error(json, what + " must be an object, in { }.");
    }
  }

  /** The reader of an object inside this one; an absent one is empty. */
  public Fields child(String key) {
    return new Fields(document, problems, get(key).orElse(Json.object()), "\"" + key + "\"");
  }

  /** The reader of any other object of the document, which {@code what} names. */
  public Fields of(Json json, String what) {
    return new Fields(document, problems, json, what);
  }

  /** The items of an array; an absent one has none. */
  public List<Json> items(String key) {
    return typed(key, Json.Arr.class, "a list, in [ ]").map(Json.Arr::items).orElse(List.of());
  }

  /** Reports a {@code "format"} other than {@code version}, in a file of the {@code kind} named. */
  public void requireFormat(String kind, int version) {
    require(
        "format",
        "this is not a Noodler "
            + kind
            + ": it has no \"format\". Add \"format\": "
            + version
            + ".");
    checkFormat(version);
  }

  /** The same, where the key may be left out. */
  public void checkFormat(int version) {
    get(FormatVersions.KEY)
        .ifPresent(
            format -> FormatVersions.fault(format, version).ifPresent(why -> error(format, why)));
  }

  /** Names keys that others read from the {@link #rest}, so that a slip for one is pointed out. */
  public void expect(String... keys) {
    expected.addAll(List.of(keys));
  }

  public Map<String, Json> members() {
    return object.members();
  }

  public Optional<Json> get(String key) {
    asked.add(key);
    return object.get(key);
  }

  /** Reports a missing key, unless this was already reported as no object at all. */
  public void require(String key, String message) {
    if (get(key).isEmpty() && document.placeOf(object) instanceof Place.InText) {
      error(object, message + slipFor(key));
    }
  }

  public String text(String key, String fallback) {
    return typed(key, Json.Text.class, "text, in quotes").map(Json.Text::value).orElse(fallback);
  }

  public boolean flag(String key, boolean fallback) {
    return typed(key, Json.Bool.class, "true or false").map(Json.Bool::value).orElse(fallback);
  }

  double fraction(String key, double fallback) {
    Optional<Json.Num> number = typed(key, Json.Num.class, "a number");
    number
        .filter(found -> found.asDouble() < 0 || found.asDouble() > 1)
        .ifPresent(found -> error(found, "\"" + key + "\" must be from 0 to 1."));
    return number.map(Json.Num::asDouble).orElse(fallback);
  }

  /** Two finite numbers in an array. */
  Optional<double[]> pair(String key) {
    Optional<Json> json = get(key);
    if (json.isPresent()
        && new Literal(json.get()).as(Type.FLOAT2).isPresent()
        && json.get() instanceof Json.Arr array
        && array.items().size() == 2) {
      return Optional.of(
          array.items().stream().mapToDouble(item -> ((Json.Num) item).asDouble()).toArray());
    }
    json.ifPresent(found -> error(found, "\"" + key + "\" must be two numbers, such as [0, 10]."));
    return Optional.empty();
  }

  /** The texts of an array, each of which has its place in the document. */
  List<Json.Text> texts(String key) {
    Optional<Json> json = get(key);
    if (json.orElse(null) instanceof Json.Arr array
        && array.items().stream().allMatch(Json.Text.class::isInstance)) {
      return array.items().stream().map(Json.Text.class::cast).toList();
    }
    json.ifPresent(
        found -> error(found, "\"" + key + "\" must be a list of texts, such as [\"a\", \"b\"]."));
    return List.of();
  }

  public <E extends Enum<E>> E keyword(String key, E fallback) {
    Class<E> type = fallback.getDeclaringClass();
    Optional<Json> json = get(key);
    Optional<E> constant = object.text(key).flatMap(word -> Keywords.parse(type, word));
    if (json.isPresent() && constant.isEmpty()) {
      List<String> words = Arrays.stream(type.getEnumConstants()).map(Keywords::of).toList();
      String hint = Spelling.hint(object.text(key).orElse(""), words);
      error(
          json.get(),
          "\""
              + key
              + "\" cannot be "
              + json.get()
              + ". Use one of: "
              + Keywords.list(type)
              + "."
              + hint);
    }
    return constant.orElse(fallback);
  }

  /** The keys that were not read. One that looks like a slip for a known key gets a warning. */
  public Json.Obj rest() {
    Json.Obj rest = object.without(asked.toArray(String[]::new));
    List<String> absent =
        Stream.concat(asked.stream(), expected.stream())
            .filter(key -> object.get(key).isEmpty())
            .toList();
    rest.members()
        .forEach(
            (key, value) -> {
              String hint = expected.contains(key) ? "" : Spelling.hint(key, absent);
              if (!hint.isEmpty()) {
                warning(value, "the key \"" + key + "\" is not known and has no effect." + hint);
              }
            });
    return rest;
  }

  public void warning(Json at, String message) {
    problems.add(Diagnostic.warning(document.placeOf(at), message));
  }

  public void error(Json at, String message) {
    problems.add(Diagnostic.error(document.placeOf(at), message));
  }

  private String slipFor(String key) {
    List<String> strangers =
        members().keySet().stream().filter(each -> !asked.contains(each)).toList();
    return Spelling.closest(key, strangers)
        .map(slip -> " Is \"" + slip + "\" meant to be \"" + key + "\"?")
        .orElse("");
  }

  private <T extends Json> Optional<T> typed(String key, Class<T> type, String expected) {
    Optional<Json> json = get(key);
    json.filter(found -> !type.isInstance(found))
        .ifPresent(found -> error(found, "\"" + key + "\" must be " + expected + "."));
    return json.filter(type::isInstance).map(type::cast);
  }
}
