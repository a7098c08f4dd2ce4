package dev.noodler.runtime;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * A part of a JSON file. Asking it for what it does not hold is a {@link BundleException}.
 *
 * @param key its own name, or that of the array which holds it
 */
record Node(Path file, String key, Object value) {
  static Node parse(Path file, byte[] text) {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      parser.nextToken();
      return new Node(file, "the manifest", read(parser));
    } catch (IOException e) {
      throw damaged(
          file,
          e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.toString());
    }
  }

  /** Jackson bounds the depth. */
  private static Object read(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == null) {
      throw new IOException("it is empty");
    }
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> members = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        if (parser.nextToken() != JsonToken.VALUE_NULL) {
          members.put(name, read(parser));
        }
      }
      return members;
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return items;
    }
    if (token.isBoolean()) {
      return token == JsonToken.VALUE_TRUE;
    }
    return token.isNumeric() ? (Object) parser.getDoubleValue() : parser.getText();
  }

  Optional<Node> find(String name) {
    return Optional.ofNullable(as(Map.class, "an object").get(name))
        .map(member -> new Node(file, name, member));
  }

  Node get(String name) {
    return find(name).orElseThrow(() -> damaged(file, "\"" + name + "\" is missing from " + key));
  }

  Map<String, Node> members() {
    Map<String, Node> members = new LinkedHashMap<>();
    Map<?, ?> all = as(Map.class, "an object");
    all.forEach(
        (name, member) -> members.put((String) name, new Node(file, (String) name, member)));
    return members;
  }

  List<Node> items() {
    List<?> items = as(List.class, "an array");
    return items.stream().map(item -> new Node(file, key, item)).toList();
  }

  String text() {
    return as(String.class, "text");
  }

  boolean flag() {
    return as(Boolean.class, "true or false");
  }

  int integer() {
    return as(Double.class, "a number").intValue();
  }

  /** A value's components, with a matrix row by row. */
  DoubleStream numbers() {
    if (value instanceof List<?>) {
      return items().stream().flatMapToDouble(Node::numbers);
    }
    if (value instanceof Boolean truth) {
      return DoubleStream.of(truth ? 1 : 0);
    }
    return DoubleStream.of(
        List.of("NaN", "Infinity", "-Infinity").contains(value)
            ? Double.parseDouble(text())
            : as(Double.class, "a number"));
  }

  /** What this word stands for. */
  <T> T among(Map<String, T> meanings) {
    return Optional.ofNullable(meanings.get(text())).orElseThrow(this::unknown);
  }

  BundleException unknown() {
    return new BundleException(
        file
            + ": this game-runtime knows no "
            + key
            + " \""
            + value
            + "\". Use that of the Noodler which exported it.");
  }

  BundleException isNot(String expected) {
    return damaged(file, "\"" + key + "\" is not " + expected);
  }

  private <T> T as(Class<T> kind, String expected) {
    if (!kind.isInstance(value)) {
      throw isNot(expected);
    }
    return kind.cast(value);
  }

  private static BundleException damaged(Path file, String why) {
    return new BundleException(file + ": is damaged (" + why + "). Export it again.");
  }
}
