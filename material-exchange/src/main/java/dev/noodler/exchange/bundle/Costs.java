package dev.noodler.exchange.bundle;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.cost.Cost;
import dev.noodler.codegen.cost.Workload;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What the compiler's own model says that a program's main pass costs. It needs no driver. */
final class Costs {
  private Costs() {}

  /** By chip and stage. The model was fitted to Vulkan's shaders, so it takes those if it can. */
  static Json.Obj of(List<Compilation> targets) {
    Map<Stage, Workload> work =
        targets.stream()
            .filter(each -> each.shader().target() == Target.VULKAN)
            .findFirst()
            .orElse(targets.get(0))
            .workloads();
    Json.Obj chips = Json.object();
    for (Chip chip : Chip.values()) {
      Json.Obj stages = Json.object();
      for (Stage stage : Stage.values()) {
        Cost cost = Objects.requireNonNull(work.get(stage)).on(chip).total();
        stages = stages.with(Keywords.of(stage), json(cost));
      }
      chips = chips.with(Keywords.of(chip), stages);
    }
    return chips;
  }

  private static Json json(Cost cost) {
    return Json.object()
        .with("cycles", tenths(cost.cycles()))
        .with("arithmetic", tenths(cost.arithmetic()))
        .with("transcendentals", tenths(cost.transcendentals()))
        .with("samples", tenths(cost.samples()))
        .with("dependentSamples", tenths(cost.dependentSamples()))
        .with("interpolators", tenths(cost.interpolators()));
  }

  /** Going by way of a float keeps the order of a sum from deciding a tie. */
  private static Json tenths(double number) {
    return Json.of(Math.rint((float) (number * 10)) / 10);
  }
}
