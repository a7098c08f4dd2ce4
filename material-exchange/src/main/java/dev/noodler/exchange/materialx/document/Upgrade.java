package dev.noodler.exchange.materialx.document;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Brings one file's nodes up to 1.39. What 1.39 dropped but a rule can say, such as {@code
 * swizzle}, stays as it is.
 */
final class Upgrade {
  /** Tags that no longer exist, with what took their place. */
  private static final Map<String, String> TAGS =
      Map.ofEntries(
          Map.entry("parameter", "input"),
          Map.entry("bindinput", "input"),
          Map.entry("bindparam", "input"),
          Map.entry("bindtoken", "token"),
          Map.entry("opgraph", "nodegraph"),
          Map.entry("geomattrvalue", "geompropvalue"),
          Map.entry("diffuse_brdf", "oren_nayar_diffuse_bsdf"),
          Map.entry("burley_diffuse_brdf", "burley_diffuse_bsdf"),
          Map.entry("diffuse_btdf", "translucent_bsdf"),
          Map.entry("dielectric_brdf", "dielectric_bsdf"),
          Map.entry("dielectric_btdf", "dielectric_bsdf"),
          Map.entry("conductor_brdf", "conductor_bsdf"),
          Map.entry("generalized_schlick_brdf", "generalized_schlick_bsdf"),
          Map.entry("subsurface_brdf", "subsurface_bsdf"),
          Map.entry("sheen_brdf", "sheen_bsdf"),
          Map.entry("thin_film_brdf", "thin_film_bsdf"));

  private static final Map<String, String> TYPES =
      Map.of("vector", "vector3", "matrix", "matrix44");

  /** In order, since one may build on another. */
  private static final List<Renaming> INPUTS =
      List.of(
          new Renaming(26, "constant", Map.of("color", "value")),
          new Renaming(37, "geompropvalue", Map.of("attrname", "geomprop")),
          new Renaming(
              37,
              "compare",
              Map.of("intest", "value1", "cutoff", "value2", "in1", "in2", "in2", "in1")),
          new Renaming(38, "atan2", Map.of("in1", "in2", "in2", "in1")),
          new Renaming(39, "atan2", Map.of("in1", "iny", "in2", "inx")));

  /** The new names that a node's inputs got in a version. */
  private record Renaming(int version, String node, Map<String, String> names) {}

  private Upgrade() {}

  static void apply(Element root, int version) {
    List<Element> all = root.descendants();
    all.forEach(Upgrade::firstStandardSurface);
    if (version >= Documents.CURRENT) {
      return;
    }
    all.forEach(element -> words(element, version));
    for (Element node : all) {
      if (node.isNode()) {
        renameInputs(node, version);
        if (version < 37) {
          splitByType(node);
        }
        lobe(node);
        normalMap(node);
      } else if (node.tag().equals("nodedef")
          && node.has("type")
          && node.children("output").isEmpty()) {
        node.append("output", "out", node.type());
      }
    }
  }

  /** Version 1.0.0 of this one shader had other defaults. */
  private static void firstStandardSurface(Element node) {
    boolean first = node.get("version").equals("1.0.0") || node.get("nodedef").endsWith("_100");
    if (first
        && (node.tag().equals("standard_surface") || node.get("node").equals("standard_surface"))
        && node.isNode()) {
      if (node.child("base").isEmpty()) {
        node.append("input", "base", "float").set("value", "0.8");
      }
      if (node.child("base_color").isEmpty()) {
        node.append("input", "base_color", "color3").set("value", "1, 1, 1");
      }
    }
  }

  private static void words(Element element, int version) {
    if (element.tag().equals("dielectric_btdf")) {
      element.removeIf(input -> input.name().equals("interior"));
      element.append("input", "scatter_mode", "string").set("value", "T");
    }
    element.retag(TAGS.getOrDefault(element.tag(), element.tag()));
    if (TYPES.containsKey(element.type())) {
      element.set("type", Objects.requireNonNull(TYPES.get(element.type())));
    }
    if (version < 35) {
      element.move("graphname", "nodegraph");
      element.move("opgraph", "nodegraph");
      element.move("graphoutput", "output");
      element.move("default", "value");
    }
    if (element.type().equals("opgraphnode")) {
      Element owner = element.parent().orElseThrow();
      (owner.tag().equals("output") ? owner : element).set("nodename", element.get("value"));
    }
  }

  private static void renameInputs(Element node, int version) {
    for (Renaming renaming : INPUTS) {
      if (version < renaming.version() && node.tag().equals(renaming.node())) {
        node.children()
            .forEach(
                input ->
                    input.set("name", renaming.names().getOrDefault(input.name(), input.name())));
      }
    }
  }

  /** Before 1.37, one tag served for what are now several. */
  private static void splitByType(Element node) {
    node.retag(
        switch (node.tag()) {
          case "compare" -> "ifgreatereq";
          case "invert" -> node.type().startsWith("matrix") ? "invertmatrix" : "invert";
          case "rotate" -> node.type().equals("vector2") ? "rotate2d" : "rotate3d";
          case "combine" ->
              "combine"
                  + (node.child("in4").isPresent() ? 4 : node.child("in3").isPresent() ? 3 : 2);
          case "separate" ->
              "separate" + node.child("in").map(in -> in.type().replaceAll("\\D", "")).orElse("3");
          case "transformpoint", "transformvector", "transformnormal" ->
              node.child("mat").isPresent() ? "transformmatrix" : node.tag();
          default -> node.tag();
        });
  }

  /** A conductor was once given by its colours, and a lobe once named the one beneath it. */
  private static void lobe(Element node) {
    if (node.tag().equals("conductor_bsdf")
        && Stream.of("reflectivity", "edge_color").anyMatch(name -> node.child(name).isPresent())) {
      Element colors = node.sibling("artistic_ior", "_colors", "multioutput");
      node.handOver(Set.of("reflectivity", "edge_color"), colors);
      for (String output : List.of("ior", "extinction")) {
        node.append("input", output, "color3").set("nodename", colors.name()).set("output", output);
      }
    }
    if (node.tag().endsWith("_bsdf")
        && node.child("base").filter(base -> base.type().equals("BSDF")).isPresent()) {
      Element top = node.sibling(node.tag(), "_top", "BSDF");
      node.handOver(
          node.children().stream()
              .map(Element::name)
              .filter(name -> !name.equals("base"))
              .collect(Collectors.toSet()),
          top);
      node.retag("layer");
      node.append("input", "top", "BSDF").set("nodename", top.name());
    }
  }

  /** A map in object space holds the normal itself. */
  private static void normalMap(Element node) {
    if (!node.tag().equals("normalmap")) {
      return;
    }
    if (node.child("space").filter(space -> space.get("value").equals("object")).isPresent()) {
      Element decoded = node.sibling("remap", "_decoded", "vector3");
      node.handOver(Set.of("in"), decoded);
      decoded.append("input", "outlow", "float").set("value", "-1");
      node.removeIf(input -> true);
      node.retag("normalize");
      node.append("input", "in", "vector3").set("nodename", decoded.name());
    }
    node.removeIf(input -> input.name().equals("space"));
  }
}
