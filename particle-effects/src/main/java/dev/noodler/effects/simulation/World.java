package dev.noodler.effects.simulation;

import dev.noodler.effects.ground.Ground;
import dev.noodler.effects.model.Effect;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What all of an effect's emitters share.
 *
 * @param ground in the effect's own lengths
 * @param key from the effect's seed
 * @param problems by place, so that each is reported once
 */
record World(
    Clock clock, Floor ground, Gait gait, int key, Census census, Map<Place, Diagnostic> problems) {
  static World of(Effect effect, Ground ground) {
    Floor floor = new Floor(ground, effect.get(Effect.SCALE).floatValue());
    return new World(
        new Clock(effect),
        floor,
        new Gait(effect.walker(), floor),
        Dice.key(Double.hashCode(effect.get(Effect.SEED)), 0),
        new Census(),
        new LinkedHashMap<>());
  }

  void report(Diagnostic problem) {
    problems.putIfAbsent(problem.place(), problem);
  }
}
