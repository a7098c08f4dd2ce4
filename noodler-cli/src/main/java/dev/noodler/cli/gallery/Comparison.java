package dev.noodler.cli.gallery;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import java.util.Map;
import java.util.Optional;

/**
 * A material's top-level key {@code "compare"}, which asks to show it with a feature off and on.
 *
 * @param off the values of parameters that switch the feature off
 */
public record Comparison(String title, Map<String, Json> off) {
  public static Result<Optional<Comparison>> of(Graph graph) {
    Optional<Json> json = graph.other().get("compare");
    if (json.isEmpty()) {
      return Result.of(Optional.empty());
    }
    if (json.get() instanceof Json.Obj entry
        && entry.without("title", "off").members().isEmpty()
        && entry.members().get("title") instanceof Json.Text title
        && entry.members().get("off") instanceof Json.Obj off
        && !off.members().isEmpty()) {
      return Result.of(Optional.of(new Comparison(title.value(), off.members())));
    }
    return Result.failure(
        Diagnostic.error(
            Place.WHOLE,
            "\"compare\" must have a title and the values that switch the feature off, and nothing"
                + " else, as in {\"title\": \"Wetness\", \"off\": {\"wetness\": 0}}."));
  }
}
