package dev.noodler.exchange.materialx.translate;

import dev.noodler.exchange.materialx.document.Element;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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
    return meant.isEmpty() ? loose : meant;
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
    if (port.has("nodename")) {
      return prefix + port.get("nodename");
    }
    if (!port.has("nodegraph")) {
      return prefix + port.get("output");
    }
    return port.get("nodegraph")
        + "/"
        + (port.has("output")
            ? port.get("output")
            : scope
                .find(port.get("nodegraph"), any -> true)
                .flatMap(graph -> graph.element().children("output").stream().findFirst())
                .map(Element::name)
                .orElse(""));
  }
}
