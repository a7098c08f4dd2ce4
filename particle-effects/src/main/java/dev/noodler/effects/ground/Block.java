package dev.noodler.effects.ground;

/** A box along the axes that stands on y = 0. x grows to the right, and z towards the front. */
public record Block(Kind kind, float left, float right, float back, float front, float top) {
  /** What it is made of. */
  public enum Kind {
    STEP,
    WALL,
    /** A prop, on which nothing is projected. */
    CRATE
  }

  boolean covers(float x, float z) {
    return x >= left && x <= right && z >= back && z <= front;
  }
}
