package dev.noodler.codegen.engine;

import dev.noodler.graph.type.Type;
import java.util.List;
import java.util.Optional;

/**
 * A value that each particle has: one of the standard ones, or an attribute of the artist's.
 *
 * @param width from 1 to 4 floats
 */
public record ParticleInput(String name, int width) {
  /** Its middle, in world space. */
  public static final ParticleInput POSITION = new ParticleInput("position", 3);

  /** In world space, in metres a second. */
  public static final ParticleInput VELOCITY = new ParticleInput("velocity", 3);

  /** Linear, with alpha. */
  public static final ParticleInput COLOR = new ParticleInput("color", 4);

  /** Its whole extent along its own axes, in metres. */
  public static final ParticleInput SIZE = new ParticleInput("size", 3);

  /** In radians: about z, then x, then y. */
  public static final ParticleInput ROTATION = new ParticleInput("rotation", 3);

  /** In seconds. */
  public static final ParticleInput AGE = new ParticleInput("age", 1);

  /** From 0 at birth to 1 at death. */
  public static final ParticleInput LIFE_FRACTION = new ParticleInput("lifeFraction", 1);

  /** From 0 to 1, and fixed at birth. */
  public static final ParticleInput SEED = new ParticleInput("seed", 1);

  public static final List<ParticleInput> STANDARD =
      List.of(POSITION, VELOCITY, COLOR, SIZE, ROTATION, AGE, LIFE_FRACTION, SEED);

  /** How long the particle lives that stands in where there is no effect, in seconds. */
  public static final double STAND_IN_LIFE = 2;

  /** The standard input of a name, if there is one. */
  public static Optional<ParticleInput> standard(String name) {
    return STANDARD.stream().filter(input -> input.name.equals(name)).findFirst();
  }

  public Type.Vector type() {
    return Type.FLOAT.withWidth(width);
  }

  /**
   * One component for the particle that stands in where there is no effect. It is white, a metre
   * wide and at the origin, and its life loops. An artist's attribute is 1.
   */
  public float standIn(int component, double seconds) {
    double lives = seconds / STAND_IN_LIFE;
    double fraction = lives - Math.floor(lives);
    return (float)
        switch (name) {
          case "position", "rotation" -> 0;
          case "velocity" -> component == 1 ? 1 : 0;
          case "age" -> fraction * STAND_IN_LIFE;
          case "lifeFraction" -> fraction;
          case "seed" -> 0.5;
          default -> 1;
        };
  }
}
