package dev.noodler.exchange.materialx.translate;

import dev.noodler.exchange.materialx.document.Element;
import dev.noodler.exchange.materialx.draft.Mistake;
import dev.noodler.exchange.materialx.rule.Rules;
import dev.noodler.graph.diagnostic.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The kinds of node that a document defines. */
final class Definitions {
  private final Element document;
  private final Map<String, List<Element>> byNode = new HashMap<>();

  /** The node graph of each definition that has one. */
  private final Map<Element, Element> bodies = new HashMap<>();

  private final Set<Element> inUse;
  private final Map<Element, Long> sizes = new HashMap<>();

  Definitions(Element document) {
    this.document = document;
    for (Element child : document.children()) {
      if (child.tag().equals("nodedef")) {
        String node = child.has("node") ? child.get("node") : child.get("nodename");
        Stream.of(node, child.qualified(node))
            .distinct()
            .forEach(name -> byNode.computeIfAbsent(name, key -> new ArrayList<>()).add(child));
      } else if (!child.isNode()) {
        Optional<Element> body =
            child.tag().equals("nodegraph")
                ? Optional.of(child)
                : named(child, "nodegraph", "nodegraph");
        named(child, "nodedef", "nodedef")
            .ifPresent(
                definition -> body.ifPresent(graph -> bodies.putIfAbsent(definition, graph)));
      }
    }
    this.inUse = Set.copyOf(bodies.values());
  }

  /**
   * The definition that a node asks for, or else the one that fits it best. A shading model that
   * has a rule goes by that, even if the document brings its lobes along.
   */
  Optional<Element> of(Element node) {
    if (node.type().equals("surfaceshader") && Rules.find(node.tag(), node.type()).isPresent()) {
      return Optional.empty();
    }
    return named(node, "nodedef", "nodedef")
        .or(
            () ->
                Stream.of(node.qualified(node.tag()), node.tag())
                    .flatMap(name -> byNode.getOrDefault(name, List.of()).stream())
                    .filter(definition -> fits(definition, node))
                    .min(
                        Comparator.comparing(
                            each -> !each.get("isdefaultversion").equals("true"))));
  }

  /** The element of a kind that an attribute names. */
  private Optional<Element> named(Element from, String attribute, String tag) {
    return Stream.of(from.qualified(from.get(attribute)), from.get(attribute))
        .flatMap(document::named)
        .filter(found -> found.tag().equals(tag))
        .findFirst();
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
    return ancestry(definition).map(bodies::get).filter(Objects::nonNull).findFirst();
  }

  /** Refuses a body that would be too large or too deep when written out, without writing it. */
  void requireWithinLimits(Element body) {
    if (size(body, 1) > Limits.EXPANDED_NODES) {
      throw tooLarge();
    }
  }

  static Mistake tooLarge() {
    return new Mistake(
        "it expands to more nodes than the limit of " + Limits.show(Limits.EXPANDED_NODES) + ".");
  }

  static Mistake tooDeep() {
    return new Mistake(
        "definitions and node graphs nest deeper than the limit of "
            + Limits.FILE_NESTING
            + ". Does one use itself?");
  }

  private long size(Element graph, int depth) {
    if (depth > Limits.FILE_NESTING) {
      throw tooDeep();
    }
    Long known = sizes.get(graph);
    if (known != null) {
      return known;
    }
    long size = 0;
    for (Element child : graph.children()) {
      Optional<Element> inner =
          child.isNode()
              ? of(child).flatMap(this::body)
              : Optional.of(child).filter(each -> each.tag().equals("nodegraph"));
      size += inner.map(each -> size(each, depth + 1) + 1).orElse(child.isNode() ? 1L : 0L);
    }
    size = Math.min(size, Limits.EXPANDED_NODES + 1L);
    sizes.put(graph, size);
    return size;
  }

  boolean isBody(Element graph) {
    return graph.has("nodedef") || inUse.contains(graph);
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
            definition, Objects::nonNull, each -> named(each, "inherit", "nodedef").orElse(null))
        .limit(Limits.FILE_NESTING);
  }
}
