package dev.noodler.exchange.materialx.translate;

import dev.noodler.exchange.materialx.document.Element;
import dev.noodler.graph.diagnostic.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where names are looked up: the document, a node graph in it, or one use of a definition. */
final class Scope {
  final Element graph;
  final @Nullable Scope outer;
  final @Nullable Use use;

  private final int depth;
  private final Map<String, String> backdrops = new HashMap<>();
  private final Map<Element, Scope> inner = new HashMap<>();

  /** A node of the outer scope, and the definition whose body this scope is. */
  record Use(Element node, Element definition) {}

  Scope(Element document) {
    this(document, null, null);
  }

  private Scope(Element graph, @Nullable Scope outer, @Nullable Use use) {
    this.graph = graph;
    this.outer = outer;
    this.use = use;
    this.depth = outer == null ? 0 : outer.depth + 1;
    for (Element backdrop : use == null ? graph.children("backdrop") : List.<Element>of()) {
      Pattern.compile(",")
          .splitAsStream(backdrop.get("contains"))
          .forEach(node -> backdrops.put(node.strip(), backdrop.name()));
    }
    if (depth > Limits.FILE_NESTING) {
      throw Definitions.tooDeep();
    }
  }

  Scope enter(Element nodeGraph) {
    return inner.computeIfAbsent(nodeGraph, key -> new Scope(nodeGraph, this, null));
  }

  Scope enter(Element body, Use of) {
    return inner.computeIfAbsent(of.node(), key -> new Scope(body, this, of));
  }

  /** This scope and those round it, out to the document. */
  Stream<Scope> outwards() {
    return Stream.iterate(this, Objects::nonNull, each -> each.outer);
  }

  /** The nearest element of a name that passes a test. A body cannot see round its use. */
  Optional<Cell> find(String name, Predicate<Element> test) {
    boolean hidden = false;
    for (Scope scope : outwards().toList()) {
      Optional<Element> found =
          Stream.of(graph.qualified(name), name)
              .flatMap(scope.graph::named)
              .filter(test)
              .findFirst();
      if (found.isPresent() && (!hidden || scope.outer == null)) {
        return Optional.of(new Cell(scope, found.get()));
      }
      hidden |= scope.use != null;
    }
    return Optional.empty();
  }

  /** The title of the frame for a node: the outermost use that it is part of, or its backdrop. */
  String frameOf(Element node) {
    return outwards()
        .flatMap(each -> Stream.ofNullable(each.use))
        .map(each -> each.node().name())
        .reduce((nearer, further) -> further)
        .orElse(backdrops.getOrDefault(node.name(), ""));
  }
}
