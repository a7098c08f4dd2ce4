package dev.noodler.exchange.source;

import dev.noodler.exchange.store.Contents;
import dev.noodler.exchange.store.Digests;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.TextFiles;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * The texts of materials, subgraphs and effects.
 *
 * @param unsaved by absolute and normalised path, those that an editor has in place of a file's
 */
public record Texts(Contents contents, Map<Path, String> unsaved) {
  String digest(Path file) {
    return unsavedOf(file).map(Digests::of).orElseGet(() -> contents.digest(file));
  }

  Result<String> read(Path file) {
    return unsavedOf(file).map(Result::of).orElseGet(() -> TextFiles.read(file));
  }

  private Optional<String> unsavedOf(Path file) {
    return unsaved.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(unsaved.get(file.toAbsolutePath().normalize()));
  }
}
