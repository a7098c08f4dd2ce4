package dev.noodler.preview.render;

import dev.noodler.effects.ground.Ground;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.simulation.Simulation;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The simulations of the effects last drawn, so that playing takes only the steps between frames.
 */
final class Simulations {
  /** Enough for a few tabs. Each may hold a million particles. */
  private static final int KEPT = 3;

  private record Run(Effect motion, Ground ground) {}

  /** The least recently used comes first. */
  private final Map<Run, Result<Simulation>> kept = new LinkedHashMap<>(16, 0.75f, true);

  private long started;

  Result<Simulation> at(Effect effect, Ground ground, double time) {
    Result<Simulation> simulation =
        kept.computeIfAbsent(new Run(motion(effect), ground), this::start);
    if (kept.size() > KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
    return simulation.flatMap(found -> found.advanceTo(time));
  }

  /** How many it has had to make. */
  long started() {
    return started;
  }

  private Result<Simulation> start(Run run) {
    started++;
    return Simulation.of(run.motion(), run.ground());
  }

  /** The effect without what only changes its look, so that an edit of that restarts nothing. */
  private static Effect motion(Effect effect) {
    return effect
        .withSettings(effect.settings().withOther(Json.object()))
        .withEmitters(
            effect.emitters().stream()
                .map(emitter -> emitter.with(Emitter.MATERIAL, "").withOverrides(Map.of()))
                .toList());
  }
}
