package dev.noodler.ui.document;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.MaterialLibrary;
import java.util.Objects;

/**
 * A document at one moment. It is immutable, so other threads can work on it.
 *
 * @param report the type check, shared by revisions that differ only in where their nodes are
 */
public record Revision(Home home, Graph graph, CheckReport report) {
  static Revision of(Home home, Graph graph) {
    return new Revision(home, graph, home.library().check(home.file(), graph));
  }

  /** The same graph in its library as that has been read again. */
  public Revision checkedAgainst(MaterialLibrary library) {
    return of(new Home(home.file(), home.kind(), library), graph);
  }

  Revision with(Graph next) {
    boolean sameLogic =
        next.nodes().equals(graph.nodes())
            && next.hasParametersOf(graph)
            && next.state().equals(graph.state())
            && Objects.equals(next.instance(), graph.instance());
    return new Revision(
        home, next, sameLogic ? report : home.library().recheck(report, home.file(), next));
  }

  /** Whether at most the layout, the comments or the view differ, so that the shader cannot. */
  public boolean hasLogicOf(Revision other) {
    return report.equals(other.report);
  }
}
