package dev.noodler.ui.document;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.ui.recovery.Draft;
import org.jspecify.annotations.Nullable;

/** What a document's file held when it was read, which any thread may do. */
public final class Stored<T> {
  final Home home;

  /** The digest of the text that the document was edited from, when it asked. */
  final String base;

  /** In its canonical form. */
  final Result<String> text;

  private final Format<T> format;
  private final Result<T> loaded;
  private @Nullable T placed;

  /** Reads the file, and lays it out if it has changed since {@code earlier} and the base. */
  Stored(Format<T> format, Home home, String base, @Nullable Stored<T> earlier) {
    this.home = home;
    this.base = base;
    this.format = format;
    loaded = format.load(home.file());
    text = loaded.map(format::text);
    if (earlier != null && earlier.text.value().equals(text.value())) {
      placed = earlier.placed;
    }
    if (text.value().filter(now -> !Draft.digest(now).equals(base)).isPresent()) {
      placed = placed();
    }
  }

  /** The contents, which must have been readable, with a place for every node. */
  T placed() {
    return placed != null ? placed : format.completed(home, loaded.orElseThrow());
  }
}
