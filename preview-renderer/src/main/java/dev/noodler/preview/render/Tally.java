package dev.noodler.preview.render;

import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.simulation.Simulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the passes count during one frame. */
final class Tally {
  private final Map<String, Integer> drawCalls = new HashMap<>();
  private Optional<EffectReport.Overdraw> overdraw = Optional.empty();

  /** Draws a batch's body with the program and the state that are set. */
  void draw(Batch batch) {
    drawCalls.merge(batch.name(), 1, Integer::sum);
    batch.body().draw();
  }

  void measured(EffectReport.Overdraw layers) {
    overdraw = Optional.of(layers);
  }

  EffectReport report(Effect effect, Simulation simulation) {
    List<EffectReport.Count> counts = new ArrayList<>();
    for (Emitter emitter : effect.emitters()) {
      counts.add(
          new EffectReport.Count(
              emitter.name(),
              simulation.count(counts.size()),
              drawCalls.getOrDefault(emitter.name(), 0)));
    }
    return new EffectReport(counts, simulation.problems(), overdraw);
  }
}
