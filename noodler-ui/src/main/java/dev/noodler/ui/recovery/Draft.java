package dev.noodler.ui.recovery;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.graph.json.JsonWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The unsaved state of one tab.
 *
 * @param file where it would be saved; for untitled work only the folder counts
 * @param base a digest of what the file held when the edits began, to tell if it has changed since
 * @param text what saving would write
 */
public record Draft(Path file, boolean untitled, String base, String text) {
  private static final Json.Num FORMAT = Json.of(1);

  public static String digest(String text) {
    return java.util.UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
  }

  String format() {
    return JsonWriter.document(
        Json.object()
            .with("format", FORMAT)
            .with("file", file.toString())
            .with("untitled", Json.of(untitled))
            .with("base", base)
            .with("text", text),
        1);
  }

  /** Empty if the text is damaged, or of a later format. */
  static Optional<Draft> parse(String stored) {
    if (!(JsonDocument.parse(stored).value().map(JsonDocument::root).orElse(null)
            instanceof Json.Obj root)
        || !root.get("format").equals(Optional.of(FORMAT))) {
      return Optional.empty();
    }
    boolean untitled = root.get("untitled").equals(Optional.of(Json.of(true)));
    try {
      return root.text("file")
          .map(Path::of)
          .filter(file -> file.isAbsolute() && file.getParent() != null)
          .flatMap(
              file ->
                  root.text("text")
                      .map(text -> new Draft(file, untitled, root.text("base").orElse(""), text)));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
