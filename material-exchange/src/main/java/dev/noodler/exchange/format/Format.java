package dev.noodler.exchange.format;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Fields;
import dev.noodler.graph.json.Json;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * How a library is written for one kind of engine. One of these serves run after run. What {@link
 * #program} and {@link #asset} give is kept between exports, and they are called from several
 * threads.
 */
public interface Format {
  /**
   * Reads this target's settings at the start of a run.
   *
   * @return a text that changes whenever the same recipe or asset would give other files
   */
  default String configure(Fields settings) {
    return "";
  }

  /** Whether it has a use for effects. */
  default boolean takesEffects() {
    return false;
  }

  /** Writes a program's files, and describes them. Programs that are described alike are one. */
  Result<Json.Obj> program(Recipe recipe, Output output);

  /** Copies or converts an image or a mesh, and describes the result. */
  Result<Json.Obj> asset(Asset asset, Output output);

  /**
   * The files that keep their names from export to export, by path, in the order to write them:
   * each after those that it names.
   */
  Result<Map<String, byte[]>> index(Catalog catalog);

  /** The error, if a folder holds an export in a newer format, which must stay as it is. */
  default Optional<Diagnostic> refusalToReplace(Path out) {
    return Optional.empty();
  }
}
