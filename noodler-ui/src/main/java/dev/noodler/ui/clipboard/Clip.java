package dev.noodler.ui.clipboard;

import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.layout.AutoLayout;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Nodes on their way from one graph to another.
 *
 * @param source the file that they were copied from, which their paths are relative to. It is only
 *     what the text claims
 */
public record Clip(Graph graph, Optional<Path> source) {
  private static final String SOURCE = "copiedFrom";

  /**
   * A clip that is ready to paste.
   *
   * @param library the destination's, with any nodes that were copied to it
   * @param news for the artist; empty if there is none
   */
  public record Delivery(Clip clip, Optional<MaterialLibrary> library, String news) {}

  /** The nodes of a text, or why it holds none. */
  public static Result<Clip> parse(String text) {
    if (!text.stripLeading().startsWith("{")) {
      return refuse("the clipboard holds no nodes. Copy some, or the text of a .noodle file.");
    }
    Result<Graph> parsed = GraphFiles.parse(text);
    if (!parsed.isOk()) {
      Diagnostic first =
          parsed.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
      return refuse("the clipboard's text is not a graph: " + first.message());
    }
    Graph graph = parsed.orElseThrow();
    if (graph.instance() != null) {
      return refuse("the clipboard holds an instance, which has no nodes. Copy from its parent.");
    }
    return Result.of(new Clip(graph, graph.other().text(SOURCE).flatMap(Clip::path)));
  }

  static String format(Graph graph, Path source) {
    return GraphFiles.format(graph.withOther(Json.object().with(SOURCE, source.toString())));
  }

  /** Whether it can be pasted without {@link #deliverTo}. */
  public boolean isReadyFor(Home home) {
    boolean foreign = source.filter(file -> !file.equals(home.file())).isPresent();
    NodeCatalog sure = foreign ? NodeLibrary.builtIn() : home.catalog();
    return isPlaced() && types().stream().allMatch(type -> sure.find(type).isPresent());
  }

  /** Copies the node files that it needs, and lays it out. This is too slow for the UI thread. */
  public Delivery deliverTo(Home home) {
    Optional<Porter> porter = source.flatMap(file -> Porter.between(file, home));
    porter.ifPresent(each -> types().forEach(each::bring));
    Optional<MaterialLibrary> library =
        porter.filter(Porter::hasCopied).map(any -> MaterialLibrary.of(home.file()));
    return new Delivery(
        placed(library.orElse(home.library()).nodes()),
        library,
        porter.map(Porter::news).orElse(""));
  }

  Clip placed(NodeCatalog catalog) {
    return isPlaced()
        ? this
        : new Clip(AutoLayout.complete(graph, TypeChecker.check(graph, catalog)), source);
  }

  private boolean isPlaced() {
    return graph.layout().keySet().containsAll(graph.nodes().keySet());
  }

  private List<String> types() {
    return graph.nodes().values().stream().map(Node::type).distinct().toList();
  }

  private static Optional<Path> path(String text) {
    try {
      return Optional.of(Path.of(text))
          .filter(path -> path.isAbsolute() && path.getParent() != null);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Result<Clip> refuse(String why) {
    return Result.failure(Diagnostic.error(Place.WHOLE, why));
  }
}
