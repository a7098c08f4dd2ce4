package dev.noodler.codegen.shader;

import java.util.Set;

/**
 * Where a node's work is done.
 *
 * @param stages none if it is folded into a constant or not used
 * @param reason one sentence for the artist
 * @param folded whether it is used, but as a constant
 */
public record Placement(Set<Stage> stages, String reason, boolean folded) {
  public Placement {
    stages = Set.copyOf(stages);
  }

  public Placement(Set<Stage> stages, String reason) {
    this(stages, reason, false);
  }
}
