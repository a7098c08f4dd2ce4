package dev.noodler.cli.cost;

import dev.noodler.codegen.cost.Cost;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.review.survey.MaterialCost;
import java.util.Comparator;
import java.util.List;

/** A node of a material, and the estimate of its part in one stage. */
record Blame(String node, String type, Cost cost) {
  /** The nodes that cost anything, dearest first. */
  static List<Blame> of(MaterialCost material, Stage stage) {
    return material.figures().estimate().stage(stage).nodes().entrySet().stream()
        .filter(entry -> !entry.getValue().equals(Cost.NONE))
        .map(entry -> new Blame(entry.getKey(), material.typeOf(entry.getKey()), entry.getValue()))
        .sorted(Comparator.comparingDouble(blame -> -blame.cost().cycles()))
        .toList();
  }

  /** The share of no node, such as interpolating, or finding where a projected particle lands. */
  static Blame ofMesh(MaterialCost material, Stage stage) {
    return new Blame("(the mesh)", "", material.figures().estimate().stage(stage).mesh());
  }
}
