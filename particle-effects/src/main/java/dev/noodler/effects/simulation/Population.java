package dev.noodler.effects.simulation;

import dev.noodler.effects.model.Child;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.effects.model.Variable;
import dev.noodler.graph.diagnostic.Diagnostic;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One emitter and its particles, through the stages of a step. */
final class Population {
  /** An age is a sum of floats, and may fall this far short of a life that has ended. */
  private static final float ENDED = 1 - 1e-5f;

  final Emitter emitter;
  final Particles particles;
  final Births births;
  final Emission emission;

  private final World world;
  private final Scripts scripts;
  private final Motion motion;
  private final Offspring offspring;
  private final @Nullable Collisions collisions;

  /** None if the emitter is off. */
  private final @Nullable Nursery nursery;

  private final boolean spins;
  private final Diagnostic runaway;

  Population(
      Emitter emitter,
      Particles particles,
      Scripts scripts,
      World world,
      Map<String, Nursery> nurseries) {
    this.emitter = emitter;
    this.particles = particles;
    this.scripts = scripts;
    this.world = world;
    int key = Dice.key(world.key(), emitter.name().hashCode());
    births = new Births(emitter, particles, key);
    emission = new Emission(emitter, world, births, key);
    motion = new Motion(emitter, particles, world.key());
    offspring = new Offspring(emitter, particles, nurseries);
    collisions =
        emitter.get(Emitter.COLLISION) == Emitter.Collision.NONE
            ? null
            : new Collisions(emitter, particles, world.ground(), offspring);
    nursery = nurseries.get(emitter.name());
    spins = emitter.settings().has(Emitter.SPIN) || scripts.assign(Variable.SPIN);
    runaway =
        Diagnostic.warning(
            EmitterPlace.of(emitter.name(), "fields"),
            "a particle went further than a number can say, and was killed. Weaken the fields.");
  }

  void reset() {
    particles.count = 0;
    particles.born = 0;
    emission.reset();
    if (nursery != null) {
      nursery.clear();
    }
  }

  /** What its next step counts as, in steps of single particles. */
  long work() {
    return particles.count * scripts.weight;
  }

  void step(int step) {
    if (nursery == null) {
      return;
    }
    double middle = Clock.seconds(step) - Clock.STEP / 2;
    float clock = world.clock().at(Clock.seconds(step));
    int old = particles.count;
    emission.emit(step);
    welcome(old, step, clock);
    motion.prepare(middle, world.clock().at(middle));
    for (int from = 0; from < particles.count; from += Batch.MOST) {
      int to = Math.min(from + Batch.MOST, particles.count);
      if (collisions != null) {
        collisions.remember(from, to);
      }
      motion.move(from, to);
      if (collisions != null) {
        collisions.resolve(from, to, clock);
      }
      age(from, to);
      scripts.update(from, to, step);
    }
    Arrays.fill(particles.columns[Particles.SPAN], old, particles.count, Clock.STEP);
    reap(0, clock);
  }

  /** Bears the children that are booked, and says whether there were any. */
  boolean deliver(int step) {
    if (nursery == null || nursery.isEmpty()) {
      return false;
    }
    float clock = world.clock().at(Clock.seconds(step));
    int old = particles.count;
    nursery.deliver(births, clock);
    welcome(old, step, clock);
    reap(old, clock);
    return true;
  }

  private void welcome(int first, int step, float clock) {
    scripts.create(first, particles.count, step);
    for (int i = first; i < particles.count; i++) {
      offspring.raise(Child.Event.BIRTH, i, Cradle.UP, clock);
    }
  }

  private void age(int from, int to) {
    float[][] columns = particles.columns;
    float[] span = columns[Particles.SPAN];
    float[] age = columns[Particles.AGE];
    float[] life = columns[Particles.LIFE];
    float[] fraction = columns[Particles.LIFE_FRACTION];
    for (int i = from; i < to; i++) {
      age[i] += span[i];
      fraction[i] = Math.min(1, age[i] / Math.max(life[i], Float.MIN_NORMAL));
    }
    for (int axis = 0; spins && axis < 3; axis++) {
      float[] rotation = columns[Particles.ROTATION + axis];
      float[] spin = columns[Particles.SPIN + axis];
      for (int i = from; i < to; i++) {
        rotation[i] += spin[i] * span[i];
      }
    }
  }

  /** Removes the dead. It goes backwards, so that whatever fills a gap is known to live. */
  private void reap(int first, float clock) {
    float[][] columns = particles.columns;
    float[] x = columns[Particles.POSITION];
    float[] y = columns[Particles.POSITION + 1];
    float[] z = columns[Particles.POSITION + 2];
    float[] age = columns[Particles.AGE];
    float[] life = columns[Particles.LIFE];
    byte[] fates = particles.fates;
    int before = particles.count;
    for (int i = before - 1; i >= first; i--) {
      boolean finite = Float.isFinite(x[i] + y[i] + z[i]);
      if (finite && fates[i] == Particles.ALIVE && age[i] < life[i] * ENDED) {
        continue;
      }
      if (finite) {
        offspring.raise(Child.Event.DEATH, i, Cradle.UP, clock);
      } else if (fates[i] != Particles.BROKEN) {
        world.report(runaway);
      }
      particles.remove(i);
    }
    world.census().release(before - particles.count);
  }
}
