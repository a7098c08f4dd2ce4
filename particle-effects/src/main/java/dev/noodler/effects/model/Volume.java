package dev.noodler.effects.model;

/** A shape that fills a box, around its middle. A cylinder's axis is y. */
public enum Volume {
  /** An emitter's is a point, and a field's is everywhere. */
  NONE,
  SPHERE,
  BOX,
  CYLINDER
}
