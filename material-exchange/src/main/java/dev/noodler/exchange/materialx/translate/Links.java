package dev.noodler.exchange.materialx.translate;

import dev.noodler.exchange.materialx.document.Element;
import dev.noodler.exchange.materialx.draft.Mistake;
import dev.noodler.graph.diagnostic.Spelling;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds where a port gets its value. */
final class Links {
  /** Keeps a document in which every connection is wrong from taking quadratic time. */
  private static final int MOST_CANDIDATES = 200;

  private final Definitions definitions;

  Links(Definitions definitions) {
    this.definitions = definitions;
  }

  /** The node or port that a port is connected to. */
  Optional<Cell> source(Cell port) {
    Element element = port.element();
    // The inputs of a node graph are connected to what lies round it.
    Scope scope =
        isInterface(port)
            ? Objects.requireNonNullElse(port.scope().outer, port.scope())
            : port.scope();
    if (!element.get("interfacename").isEmpty()) {
      return Optional.of(offered(scope, element.get("interfacename")));
    }
    if (!element.get("nodename").isEmpty()) {
      Cell node =
          find(
              scope,
              "node",
              element.get("nodename"),
              each -> each.isNode() || each.tag().equals("nodegraph"));
      return Optional.of(within(node, element.get("output")));
    }
    if (!element.get("nodegraph").isEmpty()) {
      Cell graph =
          find(
              scope,
              "node graph",
              element.get("nodegraph"),
              each -> each.tag().equals("nodegraph"));
      return Optional.of(within(graph, element.get("output")));
    }
    return element.get("output").isEmpty()
        ? Optional.empty()
        : Optional.of(
            find(scope, "output", element.get("output"), each -> each.tag().equals("output")));
  }

  /** Whether a port is an input of a node graph or of the document, which an artist may set. */
  static boolean isInterface(Cell port) {
    return port.element().tag().equals("input")
        && port.element()
            .parent()
            .filter(owner -> Set.of("nodegraph", "materialx").contains(owner.tag()))
            .isPresent();
  }

  /** For a node graph, or a node that one computes, an output of it; any other node as it is. */
  Cell within(Cell node, String output) {
    if (node.element().tag().equals("nodegraph")) {
      return output(node.scope().enter(node.element()), output);
    }
    Optional<Element> definition = definitions.of(node.element());
    definition.flatMap(definitions::body).ifPresent(definitions::requireWithinLimits);
    return definition
        .flatMap(definitions::body)
        .map(
            body ->
                output(
                    node.scope()
                        .enter(body, new Scope.Use(node.element(), definition.orElseThrow())),
                    output))
        .orElse(node);
  }

  private Cell offered(Scope scope, String name) {
    if (scope.use != null && scope.outer != null) {
      Scope.Use use = scope.use;
      Optional<Element> declared = definitions.member(use.definition(), name);
      Optional<Element> input = use.node().child(name).filter(Links::isSet).or(() -> declared);
      if (input.isPresent()) {
        return new Cell(scope.outer, input.get());
      }
    }
    return find(
        scope,
        "interface input",
        name,
        each -> each.tag().equals("input") || each.tag().equals("token"));
  }

  /** Whether an input says anything. One that only has a name and a type keeps its default. */
  static boolean isSet(Element input) {
    return input.has("value")
        || Stream.of("interfacename", "nodename", "nodegraph", "output", "defaultgeomprop")
            .anyMatch(key -> !input.get(key).isEmpty());
  }

  private static Cell output(Scope scope, String name) {
    List<Element> outputs = scope.graph.children("output");
    return outputs.stream()
        .filter(each -> name.isEmpty() || outputs.size() == 1 || each.name().equals(name))
        .findFirst()
        .map(each -> new Cell(scope, each))
        .orElseThrow(() -> missing("output", name, scope.graph, outputs.stream()));
  }

  private static Cell find(Scope scope, String kind, String name, Predicate<Element> test) {
    return scope
        .find(name, test)
        .orElseThrow(
            () -> missing(kind, name, scope.graph, scope.graph.children().stream().filter(test)));
  }

  private static Mistake missing(String kind, String name, Element graph, Stream<Element> others) {
    return new Mistake(
        "there is no "
            + kind
            + " \""
            + name
            + "\""
            + (graph.name().isEmpty() ? "." : " in " + graph.name() + ".")
            + Spelling.hint(name, others.limit(MOST_CANDIDATES).map(Element::name).toList()));
  }
}
