package dev.noodler.ui.document;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.layout.AutoLayout;
import dev.noodler.ui.recovery.Draft;
import org.jspecify.annotations.Nullable;

/** What a document's file held when it was read, which any thread may do. */
public final class Stored {
  final Home home;

  /** The digest of the text that the document was edited from, when it asked. */
  final String base;

  /** In its canonical form. */
  final Result<String> text;

  private final Result<Graph> graph;
  private @Nullable Graph placed;

  /** Reads the file, and lays it out if it has changed since {@code earlier} and the base. */
  Stored(Home home, String base, @Nullable Stored earlier) {
    this.home = home;
    this.base = base;
    graph = GraphFiles.load(home.file());
    text = graph.map(GraphFiles::format);
    if (earlier != null && earlier.text.value().equals(text.value())) {
      placed = earlier.placed;
    }
    if (text.value().filter(now -> !Draft.digest(now).equals(base)).isPresent()) {
      placed = placed();
    }
  }

  /** The graph, which must have been readable, with a place for every node. */
  Graph placed() {
    return placed != null
        ? placed
        : AutoLayout.complete(graph.orElseThrow(), Revision.of(home, graph.orElseThrow()).report());
  }
}
