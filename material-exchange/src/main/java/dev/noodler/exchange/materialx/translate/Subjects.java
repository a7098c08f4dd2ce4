package dev.noodler.exchange.materialx.translate;

import dev.noodler.exchange.materialx.document.Element;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds what a document offers: its materials, and the outputs and shaders that nothing reads. */
final class Subjects {
  private static final Set<String> SHOWN = Set.of("material", "surfaceshader");

  private Subjects() {}

  /**
   * One of them.
   *
   * @param path as MaterialX writes it: {@code name}, or {@code graph/name}
   */
  record Subject(String path, Cell cell) {}

  static List<Subject> of(Element document, Definitions definitions) {
    Scope top = new Scope(document);
    Set<String> read = new HashSet<>();
    List<Subject> all = new ArrayList<>();
    gather(top, "", all, read);
    for (Element graph : document.children("nodegraph")) {
      if (!definitions.isBody(graph)) {
        gather(top.enter(graph), graph.name() + "/", all, read);
      }
    }
    List<Subject> loose = all.stream().filter(each -> !read.contains(each.path())).toList();
    List<Subject> meant =
        loose.stream()
            .filter(
                each ->
                    !each.cell().element().isNode() || SHOWN.contains(each.cell().element().type()))
            .toList();
    // A document of bare nodes offers those that end a chain.
    return !meant.isEmpty() ? meant : !loose.isEmpty() ? loose : ofDefinitions(top, definitions);
  }

  /** A document of nothing but definitions offers each with its defaults. */
  private static List<Subject> ofDefinitions(Scope top, Definitions definitions) {
    List<Subject> all = new ArrayList<>();
    for (Element definition : top.graph.children("nodedef")) {
      definitions
          .body(definition)
          .ifPresent(
              body -> {
                Scope scope = top.enter(body, new Scope.Use(definition, definition));
                body.children("output")
                    .forEach(
                        output ->
                            all.add(
                                new Subject(
                                    body.name() + "/" + output.name(), new Cell(scope, output))));
              });
    }
    return all;
  }

  private static void gather(Scope scope, String prefix, List<Subject> all, Set<String> read) {
    for (Element child : scope.graph.children()) {
      if (child.isNode() || child.tag().equals("output")) {
        all.add(new Subject(prefix + child.name(), new Cell(scope, child)));
      }
      String within = child.tag().equals("input") ? "" : prefix;
      (child.isNode() ? child.children("input") : List.of(child))
          .forEach(port -> read.add(target(scope, within, port)));
    }
  }

  /** The path of what a port reads. */
  private static String target(Scope scope, String prefix, Element port) {
    String name = port.has("nodename") ? port.get("nodename") : port.get("nodegraph");
    if (name.isEmpty()) {
      return prefix + port.get("output");
    }
    Optional<Element> found =
        scope
            .find(name, each -> each.isNode() || each.tag().equals("nodegraph"))
            .map(Cell::element);
    if (found.isEmpty() || found.get().isNode()) {
      return prefix + found.map(Element::name).orElse(name);
    }
    String first =
        found.get().children("output").stream().map(Element::name).findFirst().orElse("");
    return found.get().name() + "/" + (port.get("output").isEmpty() ? first : port.get("output"));
  }
}
