package dev.noodler.exchange.jme;

import dev.noodler.graph.model.Blend;
import dev.noodler.graph.model.Blend.Factor;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.model.Sampling;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Render state in the engine's words. */
final class States {
  /** A material's file can only name a blend. These are the colour factors of each name. */
  private static final Map<List<Factor>, String> BLENDS =
      Map.of(
          List.of(Factor.ONE, Factor.ZERO), "Off",
          List.of(Factor.ONE, Factor.ONE), "Additive",
          List.of(Factor.SRC_ALPHA, Factor.ONE), "AlphaAdditive",
          List.of(Factor.SRC_ALPHA, Factor.ONE_MINUS_SRC_ALPHA), "Alpha",
          List.of(Factor.ONE, Factor.ONE_MINUS_SRC_ALPHA), "PremultAlpha",
          List.of(Factor.DST_COLOR, Factor.ZERO), "Modulate",
          List.of(Factor.ZERO, Factor.SRC_COLOR), "Modulate",
          List.of(Factor.DST_COLOR, Factor.SRC_COLOR), "ModulateX2",
          List.of(Factor.ONE, Factor.ONE_MINUS_SRC_COLOR), "Screen",
          List.of(Factor.ONE_MINUS_DST_COLOR, Factor.ONE_MINUS_SRC_COLOR), "Exclusion");

  private States() {}

  static Optional<String> blend(Blend blend) {
    Blend.Channel color = blend.color();
    return Optional.ofNullable(BLENDS.get(List.of(color.source(), color.destination())))
        .filter(name -> color.equation() == Blend.Equation.ADD);
  }

  /** Whether it matters which of a mesh's two sides is drawn first. */
  static boolean dependsOnOrder(RenderState state) {
    return state.cull() == RenderState.Cull.NONE
        && state.blend().color().destination() == Factor.ONE_MINUS_SRC_ALPHA;
  }

  /** The statements for a state whose blend has a name. */
  static String of(RenderState state) {
    String test =
        switch (state.depthTest()) {
          case LESS -> "Less";
          case LESS_EQUAL -> "LessOrEqual";
          case EQUAL -> "Equal";
          case GREATER_EQUAL -> "GreaterOrEqual";
          case GREATER -> "Greater";
          case ALWAYS -> "Always";
        };
    return String.join(
        "\n",
        "Blend " + blend(state.blend()).orElseThrow(),
        "DepthFunc " + test,
        "DepthWrite " + (state.depthWrite() ? "On" : "Off"),
        cull(state.cull()));
  }

  static String cull(RenderState.Cull cull) {
    return switch (cull) {
      case BACK -> "FaceCull Back\n";
      case FRONT -> "FaceCull Front\n";
      case NONE -> "FaceCull Off\n";
    };
  }

  /** The options that go before a texture's path. */
  static String of(Sampling sampling) {
    String filter =
        switch (sampling.filter()) {
          case LINEAR -> "MinTrilinear MagBilinear";
          case NEAREST -> "MinNearestNoMipMaps MagNearest";
        };
    return switch (sampling.wrap()) {
      case REPEAT -> filter + " WrapRepeat";
      case CLAMP -> filter + " WrapEdgeClamp";
      case MIRROR -> filter + " WrapMirroredRepeat";
    };
  }
}
