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
import java.util.function.Predicate;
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
  private @Nullable Map<String, List<Element>> byName;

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

  /** Its name, after its namespace if it is in one. */
  public String qualifiedName() {
    return qualified(name());
  }

  /** A name as it is meant here. */
  public String qualified(String name) {
    String namespace = inherited("namespace");
    return namespace.isEmpty() || name.contains(":") ? name : namespace + ":" + name;
  }

  /** The first child of a name. */
  public Optional<Element> child(String name) {
    return named(name).findFirst();
  }

  /** The children of a name, with or without its namespace. */
  public Stream<Element> named(String name) {
    if (byName == null) {
      byName = new HashMap<>();
      for (Element child : children) {
        index(byName, child);
      }
    }
    return byName.getOrDefault(name, List.of()).stream();
  }

  private static void index(Map<String, List<Element>> index, Element child) {
    Stream.of(child.name(), child.qualifiedName())
        .distinct()
        .filter(name -> !child.name().isEmpty())
        .forEach(name -> index.computeIfAbsent(name, key -> new ArrayList<>(1)).add(child));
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
    if (parent != null && attribute.equals("name")) {
      parent.byName = null;
    }
    return this;
  }

  /** Renames an attribute, if it is there. */
  void move(String from, String to) {
    if (has(from)) {
      set(to, get(from));
      attributes.remove(from);
    }
  }

  /** Adds a child. One from an included file keeps its parent, and so what it inherits. */
  void add(Element child) {
    if (child.parent == null) {
      child.parent = this;
    }
    children.add(child);
    if (byName != null) {
      index(byName, child);
    }
  }

  /** Adds a new child, and gives it. */
  Element append(String childTag, String name, String type) {
    Element child = new Element(childTag, place).set("name", name).set("type", type);
    add(child);
    return child;
  }

  /** Adds a new element beside this one and named after it, and gives it. */
  Element sibling(String siblingTag, String suffix, String type) {
    Element owner = Objects.requireNonNull(parent);
    StringBuilder name = new StringBuilder(name() + suffix);
    while (owner.child(name.toString()).isPresent()) {
      name.append('_');
    }
    return owner.append(siblingTag, name.toString(), type);
  }

  /** An element with the same attributes, and those that this one inherits for its value. */
  Element copy(String newTag) {
    Element copy = new Element(newTag, place);
    copy.attributes.putAll(attributes);
    return copy.set("colorspace", inherited("colorspace"))
        .set("fileprefix", inherited("fileprefix"));
  }

  /** Moves the children of some names to another element. */
  void handOver(Set<String> names, Element heir) {
    children.stream()
        .filter(child -> names.contains(child.name()))
        .forEach(child -> heir.add(child.copy(child.tag)));
    removeIf(child -> names.contains(child.name()));
  }

  void removeIf(Predicate<Element> test) {
    children.removeIf(test);
    byName = null;
  }

  /** All that it encloses, each after its parent. */
  List<Element> descendants() {
    List<Element> all = new ArrayList<>(children);
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children);
    }
    return all;
  }
}
