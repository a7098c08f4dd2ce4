package dev.noodler.review.advice;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.node.NodeDefinitions;
import dev.noodler.presets.library.Build;
import java.util.List;

/** Gives a material's advice. */
public final class Adviser {
  private Adviser() {}

  /** The advice for a build, made with the node types given. A broken one has none. */
  public static List<Advice> advise(Build build, NodeDefinitions nodes, Chip chip) {
    return List.of();
  }
}
