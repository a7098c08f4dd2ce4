package dev.noodler.effects.simulation;

import static java.util.Objects.requireNonNull;

import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Settings;
import dev.noodler.effects.model.Spline;
import dev.noodler.effects.model.Volume;
import java.util.List;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** Gives an emitter's new particles their first values. */
final class Births {
  private static final int SEED_CHANNEL = 0;
  private static final int AIM_CHANNEL = 1;
  private static final int PLACE_CHANNEL = 3;

  private final Particles particles;
  private final int emitterKey;
  private final Volume volume;
  private final Sampler position;
  private final Sampler extent;
  private final Sampler direction;
  private final Sampler spread;
  private final Sampler speed;
  private final Sampler inherit;

  /** By column, what is drawn straight into it. */
  private final @Nullable Sampler[] samplers;

  private final int[] components;
  private final Vector3f vector = new Vector3f();
  private final Vector3f other = new Vector3f();
  private final Quaternionf turn = new Quaternionf();

  Births(Emitter emitter, Particles particles, int emitterKey) {
    this.particles = particles;
    this.emitterKey = emitterKey;
    Settings settings = emitter.settings();
    volume = emitter.get(Emitter.VOLUME);
    position = new Sampler(settings, Emitter.POSITION);
    extent = new Sampler(settings, Emitter.EXTENT);
    direction = new Sampler(settings, Emitter.DIRECTION);
    spread = new Sampler(settings, Emitter.SPREAD);
    speed = new Sampler(settings, Emitter.SPEED);
    inherit = new Sampler(settings, Emitter.INHERIT);
    samplers = new Sampler[particles.columns.length];
    components = new int[samplers.length];
    for (Key.Varying key :
        List.of(Emitter.LIFE, Emitter.SIZE, Emitter.ROTATION, Emitter.SPIN, Emitter.COLOR)) {
      fillWith(key.name(), new Sampler(settings, key));
    }
    emitter.attributes().forEach((name, value) -> fillWith(name, new Sampler(name, value)));
  }

  /** The curve over life that multiplies a column, if there is one. */
  @Nullable Spline overLife(int column) {
    Sampler sampler = samplers[column];
    return sampler == null ? null : sampler.overLife();
  }

  void bear(Cradle cradle) {
    int i = particles.add(emitterKey);
    int key = particles.keys[i];
    float clock = cradle.clock;
    float[][] columns = particles.columns;
    for (int column = 0; column < columns.length; column++) {
      Sampler sampler = samplers[column];
      columns[column][i] = sampler == null ? 0 : sampler.draw(clock, components[column], key);
    }
    columns[Particles.SEED][i] = Dice.unit(key, SEED_CHANNEL);
    columns[Particles.FOOT][i] = cradle.foot;
    columns[Particles.SPAN][i] = cradle.span;
    columns[Particles.GENERATION][i] = cradle.generation;

    inVolume(key).mul(extent.at(clock, other)).add(position.at(clock, other));
    particles.set(Particles.POSITION, i, vector.rotate(cradle.frame).add(cradle.origin));

    aim(key, clock).mul(speed.draw(clock, 0, key)).rotate(cradle.frame);
    particles.set(Particles.VELOCITY, i, vector.fma(inherit.draw(clock, 0, key), cradle.velocity));

    if (cradle.frame.x != 0 || cradle.frame.y != 0 || cradle.frame.z != 0) {
      particles.get(Particles.ROTATION, i, vector);
      turn.set(cradle.frame).rotateYXZ(vector.y, vector.x, vector.z);
      particles.set(Particles.ROTATION, i, angles(turn));
    }
  }

  private void fillWith(String name, Sampler sampler) {
    Particles.Slot slot = requireNonNull(particles.slots().get(name));
    for (int component = 0; component < slot.width(); component++) {
      samplers[slot.column() + component] = sampler;
      components[slot.column() + component] = component;
    }
  }

  /** A point of the volume that fills a unit box, all of which are as likely. */
  private Vector3f inVolume(int key) {
    float reach = Dice.unit(key, PLACE_CHANNEL);
    float height = Dice.signed(key, PLACE_CHANNEL + 1) / 2;
    float side = Dice.unit(key, PLACE_CHANNEL + 2);
    return switch (volume) {
      case NONE -> vector.zero();
      case BOX -> vector.set(reach - 0.5f, height, side - 0.5f);
      case CYLINDER ->
          vector.set(Math.sqrt(reach) / 2, height, 0).rotateY((float) (2 * Math.PI * side));
      case SPHERE ->
          Dice.direction(key, PLACE_CHANNEL + 1, (float) Math.PI, vector)
              .mul((float) Math.cbrt(reach) / 2);
    };
  }

  private Vector3f aim(int key, float clock) {
    if (direction.at(clock, other).lengthSquared() < Float.MIN_NORMAL) {
      other.set(0, 1, 0);
    }
    // The frame of Duff and others (2017), which has no direction in which it fails.
    other.normalize();
    Dice.direction(key, AIM_CHANNEL, spread.at(clock), vector);
    float sign = Math.copySign(1f, other.z);
    float a = -1 / (sign + other.z);
    float b = other.x * other.y * a;
    return vector.set(
        vector.x * (1 + sign * other.x * other.x * a) + vector.z * b + vector.y * other.x,
        vector.x * sign * b + vector.z * (sign + other.y * other.y * a) + vector.y * other.y,
        -vector.x * sign * other.x - vector.z * other.y + vector.y * other.z);
  }

  /** The angles that give a turn when applied about z, then x, then y. */
  private Vector3f angles(Quaternionf rotation) {
    rotation.transform(0, 0, 1, other);
    float level = (float) Math.sqrt(other.x * other.x + other.z * other.z);
    float pitch = (float) Math.atan2(-other.y, level);
    float yaw = (float) Math.atan2(other.x, other.z);
    // Whatever is left is roll. Finding it so stays exact where yaw and roll share an axis.
    rotation.transform(1, 0, 0, other).rotateY(-yaw).rotateX(-pitch);
    return vector.set(pitch, yaw, Math.atan2(other.y, other.x));
  }
}
