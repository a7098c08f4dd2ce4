package dev.noodler.effects.simulation;

import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Spline;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Writes particles as a material takes them. What only changes the look is applied here and costs a
 * step nothing: curves over life, stretch, and the effect's colour and scale.
 */
final class Records {
  private final float scale;
  private final Sampler tint;
  private final DrawOrder drawOrder = new DrawOrder();
  private final Vector3f vector = new Vector3f();

  /** One component of every particle, unsorted. */
  private float[] values = {};

  /** The seconds since the last step, for which particles coast so that slow motion is smooth. */
  private float lead;

  private float clock;

  Records(Effect effect) {
    scale = effect.get(Effect.SCALE).floatValue();
    tint = new Sampler(effect.settings(), Effect.COLOR);
  }

  void moveTo(float now, float sinceStep) {
    clock = now;
    lead = sinceStep;
  }

  void write(Population population, ParticleLayout layout, Vector3fc eye, FloatBuffer into) {
    Particles particles = population.particles;
    int[] order =
        drawOrder.of(particles, population.emitter.get(Emitter.SORT), vector.set(eye).div(scale));
    if (values.length < particles.count) {
      values = new float[particles.keys.length];
    }
    int start = into.position();
    int stride = layout.stride();
    for (ParticleLayout.Field field : layout.fields()) {
      gather(population, field.input(), field.component());
      for (int i = 0; i < particles.count; i++) {
        into.put(start + i * stride + field.offset(), values[order[i]]);
      }
    }
    into.position(start + particles.count * stride);
  }

  private void gather(Population population, ParticleInput input, int component) {
    Particles particles = population.particles;
    Particles.Slot slot = particles.slots().get(input.name());
    if (slot == null || (slot.width() > 1 && component >= slot.width())) {
      Arrays.fill(values, 0, particles.count, input.standIn(component, 0));
      return;
    }
    int first = slot.column();
    int column = first + Math.min(component, slot.width() - 1);
    float[] own = particles.columns[column];
    Spline overLife = population.births.overLife(column);
    for (int i = 0; i < particles.count; i++) {
      values[i] =
          overLife == null ? own[i] : own[i] * overLife.at(lifeFraction(particles, i), component);
    }
    if (first == Particles.POSITION || first == Particles.ROTATION) {
      float[] rate =
          particles
              .columns[
              (first == Particles.POSITION ? Particles.VELOCITY : Particles.SPIN) + component];
      for (int i = 0; i < particles.count; i++) {
        values[i] += rate[i] * lead;
      }
    } else if (first == Particles.AGE || first == Particles.LIFE_FRACTION) {
      for (int i = 0; i < particles.count; i++) {
        values[i] = first == Particles.AGE ? own[i] + lead : lifeFraction(particles, i);
      }
    } else if (column == Particles.SIZE + 1 && population.emitter.settings().has(Emitter.STRETCH)) {
      float seconds = population.emitter.get(Emitter.STRETCH).floatValue();
      for (int i = 0; i < particles.count; i++) {
        values[i] += seconds * particles.get(Particles.VELOCITY, i, vector).length();
      }
    }
    boolean length =
        first == Particles.POSITION || first == Particles.VELOCITY || first == Particles.SIZE;
    float factor = length ? scale : first == Particles.COLOR ? tint.at(clock, component) : 1;
    for (int i = 0; i < particles.count; i++) {
      values[i] *= factor;
    }
  }

  private float lifeFraction(Particles particles, int i) {
    return Math.min(
        1, (particles.columns[Particles.AGE][i] + lead) / particles.columns[Particles.LIFE][i]);
  }
}
