package dev.noodler.exchange.materialx.document;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One XML element. Only this package changes it, while a document is read. */
public final class Element {
  private static final Set<String> NOT_NODES =
      Set.of(
          "attributedef",
          "backdrop",
          "collection",
          "geominfo",
          "geompropdef",
          "implementation",
          "input",
          "look",
          "lookgroup",
          "nodedef",
          "nodegraph",
          "output",
          "propertyset",
          "targetdef",
          "token",
          "typedef",
          "unitdef",
          "unittypedef",
          "variantset");

  private final Place place;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Element> children = new ArrayList<>();
  private String tag;
  private @Nullable Element parent;
  private @Nullable Map<String, Element> byName;

  Element(String tag, Place place) {
    this.tag = tag;
    this.place = place;
  }

  public String tag() {
    return tag;
  }

  public Place place() {
    return place;
  }

  /** An attribute, or nothing where it is absent. */
  public String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  public boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  public String name() {
    return get("name");
  }

  public String type() {
    return get("type");
  }

  /** An attribute that holds for all that an element encloses, such as {@code colorspace}. */
  public String inherited(String attribute) {
    return lineage()
        .filter(each -> each.has(attribute))
        .findFirst()
        .map(each -> each.get(attribute))
        .orElse("");
  }

  /** This element and those round it, out to the root of the file that it is written in. */
  public Stream<Element> lineage() {
    return Stream.iterate(this, Objects::nonNull, each -> each.parent);
  }

  public Optional<Element> parent() {
    return Optional.ofNullable(parent);
  }

  /** Whether this child of a document or a node graph computes something. */
  public boolean isNode() {
    return !NOT_NODES.contains(tag);
  }

  public List<Element> children() {
    return Collections.unmodifiableList(children);
  }

  public List<Element> children(String wanted) {
    return children.stream().filter(child -> child.tag.equals(wanted)).toList();
  }

  /** The first child of a name. */
  public Optional<Element> child(String name) {
    if (byName == null) {
      Map<String, Element> index = new HashMap<>();
      children.forEach(child -> index.putIfAbsent(child.name(), child));
      byName = index;
    }
    return Optional.ofNullable(byName.get(name));
  }

  /** How a message names it: {@code node}, or {@code node.input}. */
  public String label() {
    return !isNode() && parent != null && !parent.name().isEmpty()
        ? parent.name() + "." + name()
        : name();
  }

  public Diagnostic warning(String message) {
    return Diagnostic.warning(place, labelled(message));
  }

  public Diagnostic error(String message) {
    return Diagnostic.error(place, labelled(message));
  }

  private String labelled(String message) {
    return label().isEmpty() ? message : label() + ": " + message;
  }

  void retag(String newTag) {
    tag = newTag;
  }

  Element set(String attribute, String value) {
    attributes.put(attribute, value);
    if (parent != null) {
      parent.byName = null;
    }
    return this;
  }

  /** Adds a child. One from an included file keeps its parent, and so what it inherits. */
  void add(Element child) {
    if (child.parent == null) {
      child.parent = this;
    }
    children.add(child);
    byName = null;
  }
}
