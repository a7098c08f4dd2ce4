package dev.noodler.ui.settings;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.graph.json.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads and updates the settings on disk, and never destroys what it cannot understand. */
record SettingsFile(Path file) {
  private static final Json.Num FORMAT = Json.of(1);

  /** The settings, which are none if the file is missing, damaged or of a later format. */
  Result<Json.Obj> read() {
    Result<Json.Obj> parsed = parse();
    if (!parsed.isOk()) {
      return defaults(
          "is damaged, so the usual settings apply. It will be kept under another name.");
    }
    return isLater(parsed.orElseThrow())
        ? defaults("is from a later Noodler, so the usual settings apply. It will be left alone.")
        : parsed;
  }

  /** Lays changes over what the file holds now, which another editor may have added to. */
  void update(Json.Obj changes) {
    Optional<Json.Obj> stored = parse().value();
    if (stored.isPresent() ? !isLater(stored.get()) : setAside()) {
      Json.Obj all = stored.orElse(Json.object()).with("format", FORMAT).withAll(changes);
      // A home that is read-only is no reason to interrupt anybody.
      AtomicFiles.write(file, JsonWriter.document(all, 2));
    }
  }

  private Result<Json.Obj> parse() {
    if (!Files.exists(file)) {
      return Result.of(Json.object());
    }
    return TextFiles.read(file)
        .flatMap(JsonDocument::parse)
        .flatMap(
            document ->
                document.root() instanceof Json.Obj members
                    ? Result.of(members)
                    : Result.failure(Diagnostic.error(file, "holds no JSON object.")));
  }

  private static boolean isLater(Json.Obj stored) {
    return stored.get("format").filter(format -> !format.equals(FORMAT)).isPresent();
  }

  private Result<Json.Obj> defaults(String why) {
    return Result.unlessErrors(
        List.of(Diagnostic.warning(new Place.InFile(file.toString()), why)), Json::object);
  }

  private boolean setAside() {
    Path kept =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> file.resolveSibling("settings.damaged-" + number + ".json"))
            .filter(name -> !Files.exists(name))
            .findFirst()
            .orElseThrow();
    try {
      Files.move(file, kept);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
