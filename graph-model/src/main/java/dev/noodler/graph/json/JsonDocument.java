package dev.noodler.graph.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Parsed JSON that remembers where each value stood. Comments and trailing commas are accepted. */
public final class JsonDocument {
  /** Bounds the memory that a file of tiny values can take; the largest legal graph has fewer. */
  private static final int MOST_VALUES = 2_000_000;

  /** Reading a string takes several copies of it. */
  private static final int LONGEST_STRING = 4_000_000;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(LONGEST_STRING).build())
          .build();

  private final IdentityHashMap<Json, Place> places = new IdentityHashMap<>();
  private final Json root;
  private int keys;

  private JsonDocument(JsonParser parser) throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw refusal(parser, "the file has no JSON in it");
      }
      root = read(parser, 1);
      if (parser.nextToken() != null) {
        throw refusal(parser, "there is more text after the end of the document");
      }
    } catch (StreamConstraintsException e) {
      throw refusal(parser, tooLong(e.getOriginalMessage()));
    }
  }

  /** Parses a text, or says at which line and column it stops being JSON. */
  public static Result<JsonDocument> parse(String text) {
    if (text.isBlank()) {
      return Result.failure(Diagnostic.error(Place.WHOLE, "the file is empty."));
    }
    try (JsonParser parser = FACTORY.createParser(text)) {
      return Result.of(new JsonDocument(parser));
    } catch (JsonProcessingException e) {
      return Result.failure(
          Diagnostic.error(place(e.getLocation()), "broken JSON: " + plainWords(e) + "."));
    } catch (IOException e) {
      throw new UncheckedIOException("A string cannot fail to be read", e);
    }
  }

  /** A number in a text's outermost object. What follows it is not read, and may be anything. */
  public static Optional<Json> peekNumber(String text, String key) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      parser.nextToken();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        if (parser.nextToken().isNumeric() && name.equals(key)) {
          return Optional.of(readNumber(parser));
        }
        parser.skipChildren();
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public Json root() {
    return root;
  }

  /** Where a value of this document starts. */
  public Place placeOf(Json value) {
    return places.getOrDefault(value, Place.WHOLE);
  }

  private Json read(JsonParser parser, int depth) throws IOException {
    if (depth > Limits.TEXT_NESTING) {
      throw refusal(parser, "it nests deeper than the limit of " + Limits.TEXT_NESTING);
    }
    if (places.size() + keys > MOST_VALUES) {
      throw refusal(
          parser, "it has more keys and values than the limit of " + Limits.show(MOST_VALUES));
    }
    Place place = place(parser.currentTokenLocation());
    Json value =
        switch (parser.currentToken()) {
          case START_OBJECT -> readObject(parser, depth);
          case START_ARRAY -> readArray(parser, depth);
          case VALUE_STRING -> Json.of(parser.getText());
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> readNumber(parser);
          case VALUE_TRUE, VALUE_FALSE -> Json.of(parser.getBooleanValue());
          default -> new Json.Null();
        };
    places.put(value, place);
    return value;
  }

  private static Json readNumber(JsonParser parser) throws IOException {
    try {
      return new Json.Num(parser.getDecimalValue());
    } catch (NumberFormatException | ArithmeticException e) {
      throw refusal(parser, "the exponent of this number is out of range");
    }
  }

  private Json readObject(JsonParser parser, int depth) throws IOException {
    Map<String, Json> members = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      if (members.containsKey(key)) {
        throw refusal(parser, "the key \"" + key + "\" is used twice; rename or remove one");
      }
      keys++;
      parser.nextToken();
      members.put(key, read(parser, depth + 1));
    }
    return new Json.Obj(members);
  }

  private Json readArray(JsonParser parser, int depth) throws IOException {
    List<Json> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(read(parser, depth + 1));
    }
    return new Json.Arr(items);
  }

  private static JsonParseException refusal(JsonParser parser, String why) {
    return new JsonParseException(parser, why, parser.currentTokenLocation());
  }

  private static Place place(@Nullable JsonLocation location) {
    return location == null
        ? Place.WHOLE
        : new Place.InText("", location.getLineNr(), Math.max(1, location.getColumnNr()));
  }

  private static String tooLong(String message) {
    StreamReadConstraints limits = FACTORY.streamReadConstraints();
    String longer = " is longer than the limit of ";
    if (message.startsWith("Number")) {
      return "a number" + longer + Limits.show(limits.getMaxNumberLength()) + " digits";
    }
    return message.startsWith("Name")
        ? "a key" + longer + Limits.show(limits.getMaxNameLength()) + " characters"
        : "a value" + longer + Limits.show(LONGEST_STRING) + " characters";
  }

  /** Jackson's message without the parts that speak of Jackson. */
  private static String plainWords(JsonProcessingException e) {
    String message = e.getOriginalMessage();
    if (message.startsWith("Unexpected end-of-input")) {
      return "the text ends before the document does; a closing bracket or quote is missing";
    }
    String plain =
        message
            .replaceAll("\\(('.+?') \\(code [^)]*\\)\\)", "$1")
            .replaceAll("(?s)( \\(for \\w+ starting at|: enable `).*|, from `[^`]*`", "");
    return Character.toLowerCase(plain.charAt(0)) + plain.substring(1);
  }
}
