package dev.noodler.review.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.graph.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Builds an object of the page's data. What is absent is left out. */
final class Data {
  private final Map<String, Json> members = new LinkedHashMap<>();

  /** Takes JSON, data, a stream of those, a number, a flag or text, or an optional one. */
  Data put(String key, Object value) {
    if (value instanceof Optional<?> optional) {
      optional.ifPresent(present -> put(key, present));
    } else {
      members.put(key, json(value));
    }
    return this;
  }

  Json json() {
    return new Json.Obj(members);
  }

  /** As gzipped JSON in Base64. */
  String packed() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(json().toString().getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static Json json(Object value) {
    if (value instanceof Json json) {
      return json;
    } else if (value instanceof Data data) {
      return data.json();
    } else if (value instanceof Stream<?> items) {
      return Json.array(items.map(Data::json));
    } else if (value instanceof Number number) {
      return Json.of(Math.rint(number.doubleValue() * 1000) / 1000);
    } else if (value instanceof Boolean flag) {
      return Json.of(flag);
    }
    return Json.of(Escapes.visible((String) value));
  }
}
