package dev.noodler.exchange.materialx.draft;

import dev.noodler.exchange.materialx.draft.Signal.Numbers;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.model.Blend;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.RenderState;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Ends a draft in an output node. */
public final class Ending {
  private Ending() {}

  /**
   * The graph that shows a signal. The rule {@code _finish} gives the output node's type, its pins
   * and the render state.
   */
  public static Graph of(Application.Site site, Signal signal) {
    Signal.Fields ending = Application.ofStep(site, "_finish", signal).fields();
    Node output = Node.of(ending.get("output").text());
    Map<String, Numbers> pins = new HashMap<>();
    ending.get("pins").fields().all().forEach((pin, value) -> pins.put(pin, value.numbers()));
    Map<String, Numbers> fitted =
        new Shapes(site.draft()).fitted(new Draft.Label(site.name(), false), output, pins);
    return site.draft().finish("result", output, fitted).withState(state(ending));
  }

  private static RenderState state(Signal.Fields ending) {
    RenderState usual = RenderState.DEFAULT;
    return usual
        .withBlend(
            keyword(ending, "blend", Blend.Preset.class)
                .map(Blend.Preset::blend)
                .orElse(usual.blend()))
        .withCull(keyword(ending, "cull", RenderState.Cull.class).orElse(usual.cull()))
        .withAlphaClip(
            ending
                .find("alphaClip")
                .flatMap(clip -> clip.numbers().constant())
                .map(clip -> clip.get(0))
                .orElse(0.0));
  }

  private static <E extends Enum<E>> Optional<E> keyword(
      Signal.Fields ending, String key, Class<E> type) {
    return ending.find(key).map(word -> Keywords.parse(type, word.text()).orElseThrow());
  }
}
