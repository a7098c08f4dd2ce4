package dev.noodler.graph.file;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Blend;
import dev.noodler.graph.model.RenderState;
import java.util.LinkedHashMap;
import java.util.Map;

/** The {@code state} entry of a file. */
public final class StateFormat {
  private static final String RECEIVES = "receivesProjections";

  private StateFormat() {}

  /**
   * The state with every factor spelt out, for programs that know no presets. Only a material that
   * refuses projections has a key for that.
   */
  public static Json.Obj inFull(RenderState state) {
    Json.Obj json =
        Json.object()
            .with("blend", factors(state.blend()))
            .with("cull", Keywords.of(state.cull()))
            .with("depthTest", Keywords.of(state.depthTest()))
            .with("depthWrite", Json.of(state.depthWrite()))
            .with("alphaClip", Json.of(state.alphaClip()));
    return state.receivesProjections() ? json : json.with(RECEIVES, Json.of(false));
  }

  /** Only what differs from the default. */
  static Json.Obj write(RenderState state) {
    Json.Obj usual =
        inFull(RenderState.DEFAULT.withBlend(state.blend()))
            .with("blend", factors(RenderState.DEFAULT.blend()));
    Map<String, Json> changed = new LinkedHashMap<>(inFull(state).members());
    changed.entrySet().removeAll(usual.members().entrySet());
    state
        .blend()
        .preset()
        .ifPresent(preset -> changed.replace("blend", Json.of(Keywords.of(preset))));
    return new Json.Obj(changed).withAll(state.other());
  }

  /** Reads a state, whether it is spelt out or not. */
  public static RenderState read(Fields fields) {
    Blend blend =
        fields.get("blend").orElse(null) instanceof Json.Obj
            ? readFactors(fields.child("blend"))
            : fields.keyword("blend", Blend.Preset.OPAQUE).blend();
    RenderState usual = RenderState.DEFAULT.withBlend(blend);
    return new RenderState(
        blend,
        fields.keyword("cull", usual.cull()),
        fields.keyword("depthTest", usual.depthTest()),
        fields.flag("depthWrite", usual.depthWrite()),
        fields.fraction("alphaClip", usual.alphaClip()),
        fields.flag(RECEIVES, true),
        fields.rest());
  }

  private static Blend readFactors(Fields fields) {
    Blend.Channel color =
        new Blend.Channel(
            fields.keyword("source", Blend.Factor.ONE),
            fields.keyword("destination", Blend.Factor.ZERO),
            fields.keyword("equation", Blend.Equation.ADD));
    Blend.Channel alpha =
        new Blend.Channel(
            fields.keyword("alphaSource", color.source()),
            fields.keyword("alphaDestination", color.destination()),
            fields.keyword("alphaEquation", color.equation()));
    fields
        .rest()
        .members()
        .forEach(
            (key, value) ->
                fields.error(
                    value,
                    "a blend has no \""
                        + key
                        + "\". Its keys are source, destination, equation, alphaSource, alphaDestination and alphaEquation."));
    return new Blend(color, alpha);
  }

  private static Json factors(Blend blend) {
    return Json.object()
        .with("source", Keywords.of(blend.color().source()))
        .with("destination", Keywords.of(blend.color().destination()))
        .with("equation", Keywords.of(blend.color().equation()))
        .with("alphaSource", Keywords.of(blend.alpha().source()))
        .with("alphaDestination", Keywords.of(blend.alpha().destination()))
        .with("alphaEquation", Keywords.of(blend.alpha().equation()));
  }
}
