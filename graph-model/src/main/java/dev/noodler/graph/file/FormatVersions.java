package dev.noodler.graph.file;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Keeps this Noodler from misreading, or writing over, what a newer one wrote. */
public final class FormatVersions {
  /** The top-level key. */
  public static final String KEY = "format";

  private static final String SCHEMA = "$schema";

  private FormatVersions() {}

  /** How a file starts: with the {@code $schema} among its other keys, if any, and its format. */
  public static Json.Obj head(Json.Obj other, int version) {
    return other
        .get(SCHEMA)
        .map(schema -> Json.object().with(SCHEMA, schema))
        .orElse(Json.object())
        .with(KEY, Json.of(version));
  }

  /** The error, if a JSON file is there and has a format above {@code version}. */
  public static Optional<Diagnostic> refusalToReplace(Path file, int version) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    return TextFiles.read(file)
        .value()
        .flatMap(text -> JsonDocument.peekNumber(text, KEY))
        .filter(format -> isNewer(format, version))
        .map(
            format ->
                Diagnostic.error(
                    file,
                    "it has format "
                        + format
                        + ", from a newer Noodler, and is not replaced by format "
                        + version
                        + ". Upgrade, or write to another place."));
  }

  /** Writes atomically, unless that would replace a newer format. */
  public static Result<Path> write(Path file, String text, int version) {
    return refusalToReplace(file, version)
        .map(Result::<Path>failure)
        .orElseGet(() -> AtomicFiles.write(file, text));
  }

  /** What is wrong with the value of {@link #KEY}, for a reader of {@code version}. */
  static Optional<String> fault(Json format, int version) {
    if (isNewer(format, version)) {
      return Optional.of(
          "the file has format "
              + format
              + ", from a newer Noodler; this one reads format "
              + version
              + ". Upgrade to open it.");
    }
    return format.equals(Json.of(version))
        ? Optional.empty()
        : Optional.of("\"format\" must be the number " + version + ".");
  }

  private static boolean isNewer(Json format, int version) {
    return format instanceof Json.Num number && number.asDouble() > version;
  }
}
