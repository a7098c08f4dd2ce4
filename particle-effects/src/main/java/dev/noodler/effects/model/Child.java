package dev.noodler.effects.model;

import java.util.List;

/**
 * A rule by which a particle gives birth to others, where it is.
 *
 * @param emitter the name of the emitter that makes them, which may be the parent's own
 */
public record Child(Event on, String emitter, Settings settings) {
  /** A particle with this many ancestors has no children, so that every cycle ends. */
  public static final int MOST_GENERATIONS = 8;

  public static final Key.Varying COUNT =
      Keys.number(
          "count",
          1,
          0,
          50,
          Keys.AT_BIRTH,
          "How many are born. A fraction is a chance of one more.");

  public static final List<Key<?>> KEYS = List.of(COUNT);

  /** What happens to the parent. */
  public enum Event {
    BIRTH,
    COLLISION,
    DEATH
  }

  public static Child of(Event on, String emitter) {
    return new Child(on, emitter, Settings.USUAL);
  }
}
