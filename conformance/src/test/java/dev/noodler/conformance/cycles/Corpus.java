package dev.noodler.conformance.cycles;

import dev.noodler.conformance.random.RandomMaterial;
import dev.noodler.nodes.library.NodeLibrary;

/** The kinds of random material that the split is measured on. */
public enum Corpus {
  SMALL_GRAPHS,
  BUILT_IN_NODES,
  OWN_NODES;

  public RandomMaterial material(long seed) {
    return switch (this) {
      case SMALL_GRAPHS ->
          new RandomMaterial(seed, SmallGraphs.of(seed), "", NodeLibrary.builtIn());
      case BUILT_IN_NODES -> RandomMaterial.ofBuiltInNodes(seed);
      case OWN_NODES -> RandomMaterial.withOwnNodes(seed);
    };
  }
}
