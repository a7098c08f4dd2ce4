package dev.noodler.exchange.materialx.translate;

import dev.noodler.exchange.materialx.document.Element;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.Optional;

/** Shows what one port of a document carries, whether or not something else reads it. */
public final class Probe {
  private Probe() {}

  /**
   * The unlit graph of an output, or of a node's input.
   *
   * @param path as MaterialX writes it: {@code output}, {@code graph/output} or {@code node/input}
   */
  public static Result<Graph> of(Element document, String path, NodeLibrary library) {
    Scope scope = new Scope(document);
    Element port = document;
    for (String name : path.split("/", -1)) {
      scope = port.tag().equals("nodegraph") ? scope.enter(port) : scope;
      Optional<Element> child = port.child(name);
      if (child.isEmpty()) {
        return Result.failure(port.error("there is no \"" + name + "\" here."));
      }
      port = child.get();
    }
    Definitions definitions = new Definitions(document);
    Translation.Source source = Translation.Source.of(document, definitions, library);
    return new Translation(source).run(new Cell(scope, port));
  }
}
