package dev.noodler.effects.simulation;

import dev.noodler.effects.model.Field;
import dev.noodler.effects.model.Settings;
import dev.noodler.effects.model.Spline;
import dev.noodler.effects.model.Volume;
import java.util.Arrays;
import org.joml.Vector3f;

/** One field at work. */
final class Force {
  private static final int KILL_CHANNEL = 8;

  /** Metres. Nearer a centre or an axis than this, a field that grows without end holds level. */
  private static final float CORE = 0.01f;

  /** Metres. It keeps a particle at the very centre from dividing by zero. */
  private static final float HAIR = 1e-4f;

  final Region region;

  private final Field.Kind kind;
  private final Sampler strength;
  private final Sampler vector;
  private final Sampler along;
  private final Sampler around;
  private final Sampler away;
  private final float power;
  private final Turbulence turbulence;
  private final Vector3f push = new Vector3f();
  private float clock;

  Force(Field field, int key) {
    Settings settings = field.settings();
    kind = field.kind();
    region = new Region(field);
    strength = new Sampler(settings, kind.strength());
    vector = new Sampler(settings, kind == Field.Kind.AIR ? Field.WIND : Field.DOWN);
    along = new Sampler(settings, Field.ALONG);
    around = new Sampler(settings, Field.AROUND);
    away = new Sampler(settings, Field.AWAY);
    power = field.get(Field.POWER).floatValue();
    turbulence = new Turbulence(field.get(Field.EDDY), field.get(Field.CHURN), key);
  }

  /** Reads its curves for a step. */
  void moveTo(double seconds, float now) {
    clock = now;
    region.moveTo(now);
    if (kind == Field.Kind.TURBULENCE) {
      turbulence.moveTo(seconds);
    } else if (kind == Field.Kind.AIR) {
      vector.at(now, push);
    } else if (kind == Field.Kind.GRAVITY
        && vector.at(now, push).lengthSquared() > Float.MIN_NORMAL) {
      push.normalize();
    }
  }

  /** Whether it is the same for every particle, so that a batch of one measures it. */
  boolean isUniform() {
    return region.volume == Volume.NONE
        && strength.overLife() == null
        && (kind == Field.Kind.GRAVITY || kind == Field.Kind.DRAG || kind == Field.Kind.AIR);
  }

  void apply(Batch batch, Particles particles) {
    region.attenuate(batch, strength.at(clock));
    Spline overLife = strength.overLife();
    if (overLife != null) {
      float[] fractions = particles.columns[Particles.LIFE_FRACTION];
      for (int i = 0; i < batch.count; i++) {
        batch.strength[i] *= overLife.at(fractions[batch.first + i], 0);
      }
    }
    switch (kind) {
      case GRAVITY -> batch.push(push, batch.strength);
      case DRAG, AIR -> blow(batch);
      case RADIAL -> radiate(batch);
      case VORTEX -> aboutAxis(batch, 0, 1, 0);
      case VOLUME_AXIS -> aboutAxis(batch, along.at(clock), around.at(clock), away.at(clock));
      case TURBULENCE -> turbulence.apply(batch);
      case KILL -> kill(batch, particles);
    }
  }

  /** Air is drag towards the wind, and drag is air that stands still. */
  private void blow(Batch batch) {
    for (int i = 0; i < batch.count; i++) {
      batch.strength[i] = Math.max(0, batch.strength[i]);
    }
    batch.add(batch.drag, 1, batch.strength);
    batch.push(push, batch.strength);
  }

  private void radiate(Batch batch) {
    batch.measure(region.center, region.axis, batch.v);
    aim(batch);
    batch.multiply(batch.v, batch.strength);
    batch.push(region.across, batch.u);
    batch.push(region.axis, batch.v);
    batch.push(region.depth, batch.w);
  }

  private void aboutAxis(Batch batch, float lift, float swirl, float spread) {
    batch.push(region.axis.mul(lift, push), batch.strength);
    Arrays.fill(batch.v, 0, batch.count, 0);
    aim(batch);
    batch.push(region.across.mul(spread, push).fma(-swirl, region.depth), batch.u);
    batch.push(region.depth.mul(spread, push).fma(swirl, region.across), batch.w);
  }

  /**
   * Given in v each offset along the axis, fills u and w with the rest of a push straight outwards.
   * The strength becomes that of a metre of offset.
   */
  private void aim(Batch batch) {
    float[] u = batch.u;
    float[] v = batch.v;
    float[] w = batch.w;
    float[] distance = batch.distance;
    batch.measure(region.center, region.across, u);
    batch.measure(region.center, region.depth, w);
    for (int i = 0; i < batch.count; i++) {
      distance[i] = (float) Math.sqrt(u[i] * u[i] + v[i] * v[i] + w[i] * w[i] + HAIR * HAIR);
    }
    for (int i = 0; i < batch.count; i++) {
      batch.strength[i] /= distance[i];
    }
    for (int i = 0; power != 0 && i < batch.count; i++) {
      batch.strength[i] *= (float) Math.pow(Math.max(distance[i], CORE), -power);
    }
    batch.multiply(u, batch.strength);
    batch.multiply(w, batch.strength);
  }

  /** Each particle has a depth of its own in the falloff, which gives the volume a soft edge. */
  private static void kill(Batch batch, Particles particles) {
    for (int i = 0; i < batch.count; i++) {
      if (batch.strength[i] > Dice.unit(particles.keys[batch.first + i], KILL_CHANNEL)) {
        particles.doom(batch.first + i, Particles.DYING);
      }
    }
  }
}
