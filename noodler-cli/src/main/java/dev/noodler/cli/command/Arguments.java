package dev.noodler.cli.command;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import java.io.File;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads values as people type them on a command line. */
final class Arguments {
  private Arguments() {}

  /** JSON, or numbers with commas and no brackets. Anything else is text, such as a file's name. */
  static Json value(String text) {
    List<String> parts =
        Arrays.stream(text.replace("[", "").replace("]", "").split(",", -1))
            .map(String::strip)
            .toList();
    if (!text.contains("[[")
        && parts.stream()
            .allMatch(part -> part.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})?"))) {
      List<Json> numbers =
          parts.stream().<Json>map(part -> new Json.Num(new BigDecimal(part))).toList();
      return numbers.size() == 1 ? numbers.get(0) : new Json.Arr(numbers);
    }
    return JsonDocument.parse(text.startsWith("[") || parts.size() == 1 ? text : "[" + text + "]")
        .map(JsonDocument::root)
        .value()
        .orElse(Json.of(text));
  }

  /** A value for a parameter. A path that is typed is relative to where it is typed. */
  static Json value(@Nullable Parameter parameter, String text) {
    return parameter instanceof Parameter.Texture
        ? Json.of(text.isEmpty() ? "" : new File(text).getAbsolutePath())
        : value(text);
  }

  /** The graph with other defaults for some of its parameters. */
  static Result<Graph> override(Graph graph, Map<String, String> settings) {
    Map<String, Json> values = new LinkedHashMap<>();
    settings.forEach((name, text) -> values.put(name, value(graph.parameters().get(name), text)));
    return ParameterEdits.override(graph, values);
  }
}
