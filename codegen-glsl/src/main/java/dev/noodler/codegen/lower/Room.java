package dev.noodler.codegen.lower;

import java.util.Set;

/**
 * What there is for a preview's constants.
 *
 * @param uniforms how many of four floats a stage may have, the engine's and parameters' included
 * @param favoured the nodes that get some even if there are too few for all
 */
public record Room(int uniforms, Set<String> favoured) {
  /** What OpenGL 3.3 promises. */
  public static final Room LEAST = new Room(256, Set.of());

  /** Every constant is compiled in, as it ships. */
  public static final Room NONE = new Room(0, Set.of());

  public Room {
    favoured = Set.copyOf(favoured);
  }

  public Room favouring(Set<String> nodes) {
    return new Room(uniforms, nodes);
  }
}
