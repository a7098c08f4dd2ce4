package dev.noodler.exchange.materialx.document;

import dev.noodler.graph.diagnostic.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Rewrites the {@code <material>} and {@code <shaderref>} elements of 1.37 and before as nodes. */
final class OldMaterials {
  private final Element document;

  OldMaterials(Element document) {
    this.document = document;
  }

  void rewrite() {
    Map<Element, List<Element>> references = new LinkedHashMap<>();
    document
        .children("material")
        .forEach(material -> references.put(material, inheritedReferences(material)));
    Map<Element, Map<String, Element>> shaders = new LinkedHashMap<>();
    references.forEach(
        (material, all) ->
            all.forEach(
                reference ->
                    bind(
                        material,
                        reference,
                        shaders.computeIfAbsent(material, key -> new LinkedHashMap<>()))));
    for (Element material : references.keySet()) {
      material.removeIf(child -> true);
      material.retag("surfacematerial");
      material.set("type", "material");
      shaders
          .getOrDefault(material, Map.of())
          .forEach(
              (type, shader) ->
                  material.append("input", type, type).set("nodename", shader.name()));
    }
    document.removeIf(child -> child.tag().equals("shader"));
  }

  /** Those of its furthest ancestor first, so that its own have the last word. */
  private List<Element> inheritedReferences(Element material) {
    List<Element> lineage =
        new ArrayList<>(
            Stream.iterate(
                    material,
                    Objects::nonNull,
                    each -> named(each.get("inherit"), "material").orElse(null))
                .limit(Limits.FILE_NESTING)
                .distinct()
                .toList());
    Collections.reverse(lineage);
    return lineage.stream().flatMap(each -> each.children("shaderref").stream()).toList();
  }

  /** Adds what a reference binds to the material's shader of that type. */
  private void bind(Element material, Element reference, Map<String, Element> shaders) {
    // Before 1.34 a <shader> held the inputs, and a material overrode them by their public names.
    Optional<Element> declared = named(reference.name(), "shader");
    Optional<Element> definition = named(reference.get("nodedef"), "nodedef");
    String type =
        definition
            .flatMap(each -> each.children("output").stream().findFirst())
            .map(Element::type)
            .orElse(
                reference.get("context").endsWith("shader")
                    ? reference.get("context")
                    : "surfaceshader");
    String tag =
        Stream.concat(Stream.of(reference), Stream.concat(definition.stream(), declared.stream()))
            .flatMap(each -> Stream.of("node", "shadername", "shaderprogram").map(each::get))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse(reference.get("nodedef").replaceAll("^ND_|_surfaceshader$", ""));
    Element shader = shaders.computeIfAbsent(type, key -> material.sibling(tag, "_" + type, type));
    if (material.parent().filter(document::equals).isEmpty()
        && document.child(shader.name()).isEmpty()) {
      document.add(shader);
    }
    Stream.of("nodedef", "version")
        .filter(reference::has)
        .forEach(key -> shader.set(key, reference.get(key)));
    for (Element input :
        Stream.concat(declared.stream(), Stream.of(reference))
            .flatMap(each -> each.children().stream())
            .toList()) {
      Element given =
          material
              .child(input.get("publicname"))
              .filter(each -> each.tag().equals("override"))
              .orElse(input);
      shader.removeIf(earlier -> earlier.name().equals(input.name()));
      shader.add(given.copy(input.tag()).set("name", input.name()));
    }
  }

  private Optional<Element> named(String name, String tag) {
    return document.named(name).filter(each -> each.tag().equals(tag)).findFirst();
  }
}
