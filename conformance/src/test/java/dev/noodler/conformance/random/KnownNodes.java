package dev.noodler.conformance.random;

import dev.noodler.graph.signature.Signature;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The built-in nodes that random graphs are made of, and the pins of theirs that are used. A seed
 * therefore gives the same graph when the library gains a node, or a node gains a pin.
 */
final class KnownNodes {
  private static final String TABLE =
      """
      abs cos floor frac length normalize oneMinus saturate sin sqrt: x out
      add cross distance divide dot max min modulo multiply subtract: a b out
      bitangent normal objectNormal objectPosition position screenPosition tangent: out
      time uv vertexColor viewDirection: out
      checker: uv count out
      clamp: x low high out
      color: color intensity out
      colorize: t low middle high midpoint out
      combine: x y z w xyz xy xyzw
      dissolve: pattern amount width alpha edge
      fractalNoise: position scale octaves roughness out
      fresnel: normal viewDir power out
      gradientNoise: position scale out
      lerp: a b t out
      luminance: color out
      pan: uv speed time out
      power: base exponent out
      remap: x fromMin fromMax toMin toMax out
      rotate: uv angle center out
      select: condition a b out
      smoothstep: edge0 edge1 x out
      sphereMask: center position radius out
      step: edge x out
      texture: texture uv rgba rgb r g b a
      tile: uv tiling offset out
      unpackNormal: color strength out
      """;

  private static final Map<String, Signature> SIGNATURES = read();

  private KnownNodes() {}

  static Signature signature(String type) {
    return SIGNATURES.get(type);
  }

  private static Map<String, Signature> read() {
    Map<String, Signature> signatures = new HashMap<>();
    for (String line : TABLE.lines().toList()) {
      String[] sides = line.split(": ", 2);
      List<String> pins = List.of(sides[1].split(" ", -1));
      for (String type : sides[0].split(" ", -1)) {
        Signature whole = NodeLibrary.builtIn().find(type).orElseThrow().signature();
        signatures.put(
            type,
            whole.withPins(
                whole.inputs().stream().filter(pin -> pins.contains(pin.name())).toList(),
                whole.outputs().stream().filter(pin -> pins.contains(pin.name())).toList()));
      }
    }
    return signatures;
  }
}
