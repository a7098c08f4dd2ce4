package dev.noodler.effects.simulation;

import dev.noodler.codegen.node.Stops;
import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Quantity;
import dev.noodler.effects.model.Settings;
import dev.noodler.effects.model.Spline;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** A quantity made ready to be read often. */
final class Sampler {
  private static final int ALPHA = 3;

  private final float[] value = new float[4];
  private final float[] variance = new float[4];
  private final boolean together;
  private final int channel;
  private final @Nullable Spline overTime;
  private final @Nullable Spline overLife;

  Sampler(Settings settings, Key.Varying key) {
    this(key.name(), settings.get(key));
    if (key.form() == Key.Form.COLOR && settings.get(key).variance().size() <= ALPHA) {
      variance[ALPHA] = 0;
    }
  }

  Sampler(String name, Quantity quantity) {
    for (int i = 0; i < value.length; i++) {
      value[i] = (float) Quantity.part(quantity.value(), i);
      variance[i] = (float) Quantity.part(quantity.variance(), i);
    }
    together = quantity.variance().size() == 1;
    channel = Dice.key(name.hashCode(), 0);
    overTime = spline(quantity.overTime());
    overLife = spline(quantity.overLife());
  }

  /** A component at a time on the effect's clock, with no variance. */
  float at(float clock, int component) {
    return value[component] * factor(clock, component);
  }

  float at(float clock) {
    return at(clock, 0);
  }

  Vector3f at(float clock, Vector3f into) {
    return into.set(at(clock, 0), at(clock, 1), at(clock, 2));
  }

  /** A component for whatever has this random key. */
  float draw(float clock, int component, int key) {
    float chance = Dice.signed(key, together ? channel : channel + component);
    return (value[component] + variance[component] * chance) * factor(clock, component);
  }

  /** A whole number that is the drawn one on average. */
  int drawCount(float clock, int key) {
    return (int) Math.max(0, (double) draw(clock, 0, key) + Dice.unit(key, channel - 1));
  }

  @Nullable Spline overLife() {
    return overLife;
  }

  private float factor(float clock, int component) {
    return overTime == null ? 1 : overTime.at(clock, component);
  }

  private static @Nullable Spline spline(@Nullable Stops curve) {
    return curve == null ? null : new Spline(curve);
  }
}
