package dev.noodler.ui.search;

import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.Signature;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What artists reach for most, and the shorthand that they bring from other editors. */
final class Habits {
  /** The most used first. */
  private static final List<String> COMMON =
      List.of(
          """
          multiply add lerp texture constant color subtract divide oneMinus power saturate \
          smoothstep uv time pan fresnel gradientNoise voronoi gradientNoise2D voronoi2D \
          fractalNoise fractalNoise2D remap gradientRamp normal position \
          split combine sin cos clamp step frac dot distance normalize min max abs floor rotate \
          tile expression unpackNormal vertexColor viewDirection length reroute"""
              .split(" ", -1));

  private static final Map<String, List<String>> SHORTHAND =
      Map.ofEntries(
          Map.entry("add", List.of("+")),
          Map.entry("subtract", List.of("-")),
          Map.entry("multiply", List.of("*")),
          Map.entry("divide", List.of("/")),
          Map.entry("modulo", List.of("%")),
          Map.entry("power", List.of("^")),
          Map.entry("oneMinus", List.of("1-x")),
          Map.entry("compare", List.of("<", ">")),
          Map.entry(Node.EXPRESSION, List.of("=", "Custom", "Custom Function", "Math")),
          Map.entry("uv", List.of("TexCoord", "Texture Coordinate")),
          Map.entry("position", List.of("World Position")),
          Map.entry("normal", List.of("Normal Vector", "Vertex Normal WS")),
          Map.entry("gradientRamp", List.of("Ramp")),
          Map.entry("litOutput", List.of("Principled BSDF", "Master Stack", "Material Output")),
          Map.entry(Node.SUBGRAPH_INPUT, List.of("Function Input", "Group Input")),
          Map.entry(Node.SUBGRAPH_OUTPUT, List.of("Function Output", "Group Output")));

  private Habits() {}

  /** A type's place among the common ones, after which come all the others. */
  static int rarity(String type) {
    int place = COMMON.indexOf(type);
    return place < 0 ? COMMON.size() : place;
  }

  static List<String> aliases(Signature signature) {
    return Stream.concat(
            signature.aliases().stream(),
            SHORTHAND.getOrDefault(signature.name(), List.of()).stream())
        .distinct()
        .toList();
  }
}
