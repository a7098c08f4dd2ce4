package dev.noodler.effects.file;

import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import java.util.List;
import java.util.Optional;

/** Finds in an effect's text the places that are known by emitter and key. */
record Locator(JsonDocument document) {
  Diagnostic locate(Diagnostic problem) {
    return EmitterPlace.from(problem.place())
        .flatMap(at -> emitter(at.emitter()).map(emitter -> place(emitter, at)))
        .map(
            place ->
                new Diagnostic(
                    problem.severity(), place.in(problem.place().file()), problem.message()))
        .orElse(problem);
  }

  private Optional<Json> emitter(String name) {
    return member(document.root(), "emitters").orElse(null) instanceof Json.Arr all
        ? all.items().stream()
            .filter(each -> member(each, "name").equals(Optional.of(Json.of(name))))
            .findFirst()
        : Optional.empty();
  }

  /** The place of as much of the path as is written. */
  private Place place(Json emitter, EmitterPlace at) {
    Json found = emitter;
    for (String key : at.key().split("\\.", 2)) {
      found = member(found, key).orElse(found);
    }
    int line = at.line();
    for (Json piece : found instanceof Json.Arr list ? list.items() : List.of(found)) {
      if (line > 0 && piece instanceof Json.Text text) {
        List<String> lines = List.of(text.value().split("\n", -1));
        if (line <= lines.size()) {
          return inText(text, lines.subList(0, line), at.column());
        }
        line -= lines.size();
      }
    }
    return document.placeOf(found);
  }

  /** A column of the last of some lines that start a text, allowing for its quote and escapes. */
  private Place inText(Json.Text text, List<String> lines, int column) {
    String upToEnd = String.join("\n", lines);
    int after = Math.max(0, lines.get(lines.size() - 1).length() - Math.max(0, column - 1));
    int written = Json.of(upToEnd.substring(0, upToEnd.length() - after)).toString().length() - 1;
    return document.placeOf(text) instanceof Place.InText start
        ? new Place.InText("", start.line(), start.column() + written)
        : Place.WHOLE;
  }

  private static Optional<Json> member(Json json, String key) {
    return json instanceof Json.Obj object ? object.get(key) : Optional.empty();
  }
}
