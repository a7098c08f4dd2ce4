package dev.noodler.effects.simulation;

import dev.noodler.effects.model.Field;
import dev.noodler.effects.model.Settings;
import dev.noodler.effects.model.Spline;
import dev.noodler.effects.model.Volume;
import org.joml.Vector3f;

/** One field at work. */
final class Force {
  private static final int KILL_CHANNEL = 8;

  /** Metres. Nearer a centre or an axis than this, a field that grows without end holds level. */
  private static final float CORE = 0.01f;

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
      case GRAVITY -> pull(batch);
      case DRAG, AIR -> blow(batch);
      case RADIAL -> radiate(batch);
      case VORTEX -> aboutAxis(batch, 0, 1, 0);
      case VOLUME_AXIS -> aboutAxis(batch, along.at(clock), around.at(clock), away.at(clock));
      case TURBULENCE -> turbulence.apply(batch);
      case KILL -> kill(batch, particles);
    }
  }

  private void pull(Batch batch) {
    for (int i = 0; i < batch.count; i++) {
      batch.pushX[i] += push.x * batch.strength[i];
      batch.pushY[i] += push.y * batch.strength[i];
      batch.pushZ[i] += push.z * batch.strength[i];
    }
  }

  /** Air is drag towards the wind, and drag is air that stands still. */
  private void blow(Batch batch) {
    for (int i = 0; i < batch.count; i++) {
      batch.strength[i] = Math.max(0, batch.strength[i]);
      batch.drag[i] += batch.strength[i];
    }
    pull(batch);
  }

  private void radiate(Batch batch) {
    Vector3f center = region.center;
    for (int i = 0; i < batch.count; i++) {
      float x = batch.x[i] - center.x;
      float y = batch.y[i] - center.y;
      float z = batch.z[i] - center.z;
      float gain = batch.strength[i] * perMeter(x * x + y * y + z * z);
      batch.pushX[i] += x * gain;
      batch.pushY[i] += y * gain;
      batch.pushZ[i] += z * gain;
    }
  }

  private void aboutAxis(Batch batch, float lift, float swirl, float spread) {
    Vector3f center = region.center;
    Vector3f axis = region.axis;
    for (int i = 0; i < batch.count; i++) {
      float x = batch.x[i] - center.x;
      float y = batch.y[i] - center.y;
      float z = batch.z[i] - center.z;
      float height = x * axis.x + y * axis.y + z * axis.z;
      x -= height * axis.x;
      y -= height * axis.y;
      z -= height * axis.z;
      float up = batch.strength[i] * lift;
      float gain = batch.strength[i] * perMeter(x * x + y * y + z * z);
      batch.pushX[i] += up * axis.x + gain * (spread * x + swirl * (axis.y * z - axis.z * y));
      batch.pushY[i] += up * axis.y + gain * (spread * y + swirl * (axis.z * x - axis.x * z));
      batch.pushZ[i] += up * axis.z + gain * (spread * z + swirl * (axis.x * y - axis.y * x));
    }
  }

  /** What turns an offset into a unit direction over the distance to the field's power. */
  private float perMeter(float squaredDistance) {
    float distance = (float) Math.sqrt(squaredDistance + CORE * CORE * CORE * CORE);
    return power == 0
        ? 1 / distance
        : (float) Math.pow(Math.max(distance, CORE), -power) / distance;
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
