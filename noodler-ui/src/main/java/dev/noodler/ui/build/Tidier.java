package dev.noodler.ui.build;

import dev.noodler.graph.model.Graph;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Revision;
import dev.noodler.ui.layout.AutoLayout;
import java.util.Set;

/** Lays a document out behind the artist, since the first layout takes a second or so. */
public final class Tidier {
  /** {@code ids} is empty where the whole graph was laid out. */
  private record Outcome(Graph before, Graph after, Set<String> ids) {}

  private final Document document;
  private final Runnable onTidied;
  private final LatestOnly<Outcome> worker;

  public Tidier(Document document, Threads threads, Runnable onTidied) {
    this.document = document;
    this.onTidied = onTidied;
    worker = new LatestOnly<>(threads, this::finish);
  }

  /** Places every node anew, as one undo step. */
  public void start() {
    start(Set.of());
  }

  /** Places some nodes anew, or all if none is given. */
  public void start(Set<String> ids) {
    Revision revision = document.revision().getValue();
    Graph graph = revision.graph();
    worker.submit(
        () ->
            new Outcome(
                graph,
                ids.isEmpty()
                    ? AutoLayout.tidy(graph, revision.report())
                    : AutoLayout.tidy(graph, revision.report(), ids),
                ids));
  }

  private void finish(Outcome outcome) {
    if (!outcome.before().equals(document.graph())) {
      start(outcome.ids());
      return;
    }
    document.edit("Tidy", outcome.after());
    if (outcome.ids().isEmpty()) {
      onTidied.run();
    }
  }
}
