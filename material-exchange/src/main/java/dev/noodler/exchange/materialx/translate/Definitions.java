package dev.noodler.exchange.materialx.translate;

import dev.noodler.exchange.materialx.document.Element;
import dev.noodler.graph.diagnostic.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of node that a document defines. */
final class Definitions {
  private final Element document;
  private final Map<String, List<Element>> byNode = new HashMap<>();
  private final Map<String, Element> bodies = new HashMap<>();

  Definitions(Element document) {
    this.document = document;
    for (Element child : document.children()) {
      switch (child.tag()) {
        case "nodedef" ->
            byNode.computeIfAbsent(nodeOf(child), key -> new ArrayList<>()).add(child);
        case "nodegraph" -> bodies.putIfAbsent(child.get("nodedef"), child);
        case "implementation" ->
            document
                .child(child.get("nodegraph"))
                .ifPresent(body -> bodies.putIfAbsent(child.get("nodedef"), body));
        default -> {}
      }
    }
    bodies.remove("");
  }

  private static String nodeOf(Element definition) {
    return definition.has("node") ? definition.get("node") : definition.get("nodename");
  }

  /** The definition that a node asks for, or else the one that fits it best. */
  Optional<Element> of(Element node) {
    return named(node.get("nodedef"))
        .or(
            () ->
                byNode.getOrDefault(node.tag(), List.of()).stream()
                    .filter(definition -> fits(definition, node))
                    .min(
                        Comparator.comparing(
                            each -> !each.get("isdefaultversion").equals("true"))));
  }

  private Optional<Element> named(String name) {
    return document.child(name).filter(found -> found.tag().equals("nodedef"));
  }

  private boolean fits(Element definition, Element node) {
    List<Element> outputs = members(definition, "output");
    return (!node.has("version") || node.get("version").equals(definition.get("version")))
        && (outputs.size() != 1
            || node.type().equals("multioutput")
            || outputs.get(0).type().equals(node.type()))
        && node.children("input").stream()
            .allMatch(
                input ->
                    member(definition, input.name())
                        .map(declared -> declared.type().equals(input.type()))
                        .orElse(true));
  }

  /** The node graph that computes a definition. */
  Optional<Element> body(Element definition) {
    return ancestry(definition)
        .map(each -> bodies.get(each.name()))
        .filter(Objects::nonNull)
        .findFirst();
  }

  boolean isBody(Element graph) {
    return graph.has("nodedef") || bodies.containsValue(graph);
  }

  /** An input, an output or a token of a definition, be it its own or inherited. */
  Optional<Element> member(Element definition, String name) {
    return ancestry(definition).flatMap(each -> each.child(name).stream()).findFirst();
  }

  List<Element> members(Element definition, String tag) {
    Map<String, Element> members = new LinkedHashMap<>();
    ancestry(definition)
        .flatMap(each -> each.children(tag).stream())
        .forEach(each -> members.putIfAbsent(each.name(), each));
    return List.copyOf(members.values());
  }

  private Stream<Element> ancestry(Element definition) {
    return Stream.iterate(
            definition, Objects::nonNull, each -> named(each.get("inherit")).orElse(null))
        .limit(Limits.FILE_NESTING);
  }
}
