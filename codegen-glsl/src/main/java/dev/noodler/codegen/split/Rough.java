package dev.noodler.codegen.split;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.cost.Cost;
import dev.noodler.codegen.cost.StageEstimate;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.program.Step;
import dev.noodler.codegen.shader.Stage;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A first estimate, which adds up the split's lowest prices. */
public final class Rough {
  private Rough() {}

  public static StageEstimate of(SplitProgram split, Stage stage, Chip chip) {
    CallCosts calls = new CallCosts(split.program().slicer());
    SortedMap<String, Cost> paths = new TreeMap<>();
    for (int index : split.code(stage).computed().stream().toArray()) {
      Step step = split.program().steps().get(index);
      Operator operator = step.value().operator();
      int slots = operator instanceof Operator.CallResult result ? calls.of(result) : 0;
      if (operator instanceof Op op && op != Op.CONSTRUCT && !op.isStageMark()) {
        slots = Scalars.slots(op) * step.value().type().size();
      }
      int samples = operator instanceof Op op && op.readsTexture() ? 1 : 0;
      Cost cost = new Cost(slots * (chip == Chip.RDNA2 ? 2 : 4), slots, 0, samples, 0, 0);
      if (slots > 0) {
        paths.merge(step.node(), cost, Cost::plus);
      }
    }
    Cost mesh = paths.remove("");
    return new StageEstimate(mesh == null ? Cost.NONE : mesh, paths, List.of(), List.of());
  }
}
