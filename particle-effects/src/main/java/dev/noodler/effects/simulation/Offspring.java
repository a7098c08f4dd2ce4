package dev.noodler.effects.simulation;

import static java.util.Objects.requireNonNull;

import dev.noodler.effects.model.Child;
import dev.noodler.effects.model.Emitter;
import java.util.Map;
import org.joml.Vector3fc;

/** Turns what happens to an emitter's particles into births in other emitters. */
final class Offspring {

  private record Rule(Child.Event on, Sampler count, Nursery nursery) {}

  private final Particles parents;
  private final Rule[] rules;

  /** Leaves out the children of emitters that have no nursery, which are those that are off. */
  Offspring(Emitter emitter, Particles parents, Map<String, Nursery> nurseries) {
    this.parents = parents;
    rules =
        emitter.children().stream()
            .filter(child -> nurseries.containsKey(child.emitter()))
            .map(
                child ->
                    new Rule(
                        child.on(),
                        new Sampler(child.settings(), Child.COUNT),
                        requireNonNull(nurseries.get(child.emitter()))))
            .toArray(Rule[]::new);
  }

  /** Books the children of an event, whose y will be along {@code up}. */
  void raise(Child.Event event, int parent, Vector3fc up, float clock) {
    for (int i = 0; i < rules.length; i++) {
      Rule rule = rules[i];
      if (rule.on() == event
          && parents.fates[parent] != Particles.BROKEN
          && parents.columns[Particles.GENERATION][parent] < Child.MOST_GENERATIONS) {
        // The age tells one bounce from the next.
        int moment = Float.floatToIntBits(parents.columns[Particles.AGE][parent]);
        int key = Dice.key(Dice.key(parents.keys[parent], moment), i);
        rule.nursery().book(rule.count().drawCount(clock, key), parents, parent, up);
      }
    }
  }
}
