package dev.noodler.ui.build;

import dev.noodler.graph.model.Graph;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Revision;
import dev.noodler.ui.layout.AutoLayout;

/** Lays a document out behind the artist, since the first layout takes a second or so. */
public final class Tidier {
  private record Outcome(Graph before, Graph after) {}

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
    Revision revision = document.revision().getValue();
    worker.submit(
        () -> new Outcome(revision.graph(), AutoLayout.tidy(revision.graph(), revision.report())));
  }

  private void finish(Outcome outcome) {
    if (outcome.before().equals(document.graph())) {
      document.edit("Tidy", outcome.after());
      onTidied.run();
    } else {
      start();
    }
  }
}
