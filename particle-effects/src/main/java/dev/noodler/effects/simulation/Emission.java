package dev.noodler.effects.simulation;

import dev.noodler.effects.model.Emitter;
import org.joml.Vector3f;

/** Decides when an emitter gives birth by itself, and where it is then. */
final class Emission {
  /** Seconds. It bounds the work of a step. */
  private static final double CLOSEST_BURSTS = 1e-3;

  private final String name;
  private final Emitter.Anchor anchor;
  private final boolean onFoot;
  private final double start;
  private final double every;
  private final long burstsInLap;
  private final Sampler position;
  private final Sampler rate;
  private final Sampler perMeter;
  private final Sampler burst;
  private final int emitterKey;
  private final World world;
  private final Births births;
  private final Cradle cradle = new Cradle();
  private final Vector3f before = new Vector3f();

  /** The part of a particle that has built up towards the next. */
  private double owed;

  Emission(Emitter emitter, World world, Births births, int emitterKey) {
    this.world = world;
    this.births = births;
    this.emitterKey = emitterKey;
    name = emitter.name();
    anchor = emitter.get(Emitter.ANCHOR);
    onFoot = anchor != Emitter.Anchor.ORIGIN && anchor != Emitter.Anchor.WALKER;
    start = emitter.get(Emitter.START);
    double asked = emitter.get(Emitter.BURST_EVERY);
    every = asked == 0 ? Double.MAX_VALUE : Math.max(asked, CLOSEST_BURSTS);
    double room = world.clock().duration() - start - Clock.SLACK;
    burstsInLap = !world.clock().loop() ? Long.MAX_VALUE : room > 0 ? 1 + (long) (room / every) : 0;
    position = new Sampler(emitter.settings(), Emitter.POSITION);
    rate = new Sampler(emitter.settings(), Emitter.RATE);
    perMeter = new Sampler(emitter.settings(), Emitter.PER_METER);
    burst = new Sampler(emitter.settings(), Emitter.BURST);
  }

  void reset() {
    owed = 0;
  }

  /** Gives birth to all that is due in a step, each particle at its own moment. */
  void emit(int step) {
    double from = Clock.seconds(step - 1);
    double to = Clock.seconds(step);
    float speed = measureVelocity(to);
    for (long index = burstsBy(from), end = burstsBy(to); index < end; index++) {
      boolean mine =
          anchor != (Gait.isLeft(index) ? Emitter.Anchor.RIGHT_FOOT : Emitter.Anchor.LEFT_FOOT);
      moveTo(timeOfBurst(index), to);
      int count = mine ? burst.drawCount(cradle.clock, Dice.key(~emitterKey, (int) index)) : 0;
      for (int i = world.census().admit(count, name) ? count : 0; i > 0; i--) {
        births.bear(cradle);
      }
    }
    double middle = (from + to) / 2;
    long lap = onFoot || start == 0 ? 0 : world.clock().lap(middle);
    double begun = Math.max(from, lap * world.clock().duration() + start);
    float clock = world.clock().at(middle);
    double flow = Math.max(0, rate.at(clock)) + Math.max(0, perMeter.at(clock)) * (double) speed;
    if (begun < to && flow > 0) {
      double total = owed + flow * (to - begun);
      long count = (long) (total + Clock.SLACK);
      if (world.census().admit(count, name)) {
        for (int i = 1; i <= count; i++) {
          moveTo(begun + (i - owed) / flow, to);
          births.bear(cradle);
        }
      }
      owed = total - count;
    }
  }

  /** Where the emitter is at a time. The cradle is reused. */
  Cradle at(double seconds) {
    moveTo(seconds, seconds);
    return cradle;
  }

  /** Puts the emitter's velocity over a step into the cradle, and returns its speed. */
  private float measureVelocity(double to) {
    // The jump back to the start of a loop is no movement, so stay within one.
    double from = Math.max(0, to - Clock.seconds(1));
    float clock = world.clock().at(from);
    position.at(clock, before);
    position.at(clock + Clock.STEP, cradle.velocity).sub(before).div(Clock.STEP);
    if (anchor == Emitter.Anchor.ORIGIN) {
      return cradle.velocity.length();
    }
    cradle.velocity.rotateY(world.gait().heading(from) + (float) Math.PI);
    return cradle.velocity.add(world.gait().velocity(from, before)).length();
  }

  private long burstsBy(double seconds) {
    if (onFoot) {
      return world.gait().footfallsBy(seconds - start);
    }
    if (seconds < 0) {
      return 0;
    }
    double since = world.clock().within(seconds) - start + Clock.SLACK;
    long inThisLap = since < 0 ? 0 : Math.min(burstsInLap, 1 + (long) (since / every));
    return world.clock().lap(seconds) * burstsInLap + inThisLap;
  }

  private double timeOfBurst(long index) {
    if (onFoot) {
      return start + world.gait().timeOfFootfall(index);
    }
    long lap = index / burstsInLap;
    return lap * world.clock().duration() + start + (index % burstsInLap) * every;
  }

  private void moveTo(double seconds, double endOfStep) {
    cradle.clock = world.clock().at(seconds);
    cradle.span = (float) Math.max(0, endOfStep - seconds);
    if (anchor == Emitter.Anchor.WALKER) {
      world.gait().stand(seconds, cradle);
    } else if (onFoot) {
      long last = Math.max(0, world.gait().footfallsBy(seconds - start) - 1);
      boolean otherFoot =
          anchor == (Gait.isLeft(last) ? Emitter.Anchor.RIGHT_FOOT : Emitter.Anchor.LEFT_FOOT);
      world.gait().plant(otherFoot ? last - 1 : last, cradle);
    }
  }
}
