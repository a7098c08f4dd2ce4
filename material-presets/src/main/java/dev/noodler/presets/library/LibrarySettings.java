package dev.noodler.presets.library;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Fields;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Opens a library's {@code noodler.json}. Each section is read by those whom it concerns. */
public final class LibrarySettings {
  private static final int FORMAT = 1;

  private LibrarySettings() {}

  /** The settings of the library with this root; an empty object if it has none. */
  public static Result<JsonDocument> load(Path root) {
    Path file = MaterialLibrary.settingsOf(root);
    return (Files.exists(file) ? TextFiles.read(file) : Result.of("{}"))
        .flatMap(JsonDocument::parse)
        .flatMap(LibrarySettings::checked)
        .in(file);
  }

  private static Result<JsonDocument> checked(JsonDocument document) {
    List<Diagnostic> problems = new ArrayList<>();
    if (document.root() instanceof Json.Obj) {
      Fields settings = new Fields(document, problems, document.root(), "the settings");
      settings.checkFormat(FORMAT);
      settings.expect("budgets", "export", "assetRoots");
      settings.rest();
    }
    return Result.unlessErrors(problems, () -> document);
  }
}
