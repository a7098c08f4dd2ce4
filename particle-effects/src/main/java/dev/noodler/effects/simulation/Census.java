package dev.noodler.effects.simulation;

import dev.noodler.graph.diagnostic.Limits;
import org.jspecify.annotations.Nullable;

/** Counts an effect's particles, and those about to be born, against the limit. */
final class Census {
  private int live;
  private long released;
  private @Nullable String culprit;

  /** Whether there is room for so many more of an emitter's particles; if so, they are counted. */
  boolean admit(long more, String emitter) {
    if (culprit == null && more > Limits.LIVE_PARTICLES - live) {
      culprit = emitter;
    }
    if (culprit == null) {
      live += (int) more;
    }
    return culprit == null;
  }

  void release(int fewer) {
    live -= fewer;
    released += fewer;
  }

  /** How many particles have died since this was last asked. */
  long takeDeaths() {
    long deaths = released;
    released = 0;
    return deaths;
  }

  /** The emitter that was first turned away. */
  @Nullable String culprit() {
    return culprit;
  }

  void clear() {
    live = 0;
    released = 0;
    culprit = null;
  }
}
