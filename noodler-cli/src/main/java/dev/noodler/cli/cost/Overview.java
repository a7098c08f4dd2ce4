package dev.noodler.cli.cost;

import static dev.noodler.cli.cost.TextTable.percent;
import static dev.noodler.cli.cost.TextTable.printable;
import static dev.noodler.cli.cost.TextTable.whole;
import static java.util.stream.Collectors.joining;

import dev.noodler.codegen.cost.StageEstimate;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.review.budget.Metric;
import dev.noodler.review.measure.Figures;
import dev.noodler.review.measure.Measurement;
import dev.noodler.review.measure.StageMeasurement;
import dev.noodler.review.survey.MaterialCost;
import dev.noodler.review.survey.Subject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A line for each material, dearest first. */
public final class Overview {
  private static final int BLAMED = 3;
  private static final int BAR = 10;

  /** A node with a smaller share of the cycles is not worth naming. */
  private static final double LEAST_SHARE = 0.05;

  private static final String ESTIMATED = "~";
  private static final String LOOP = "*";

  private Overview() {}

  /** Of at least one material. */
  public static String of(List<MaterialCost> materials, Function<Subject, String> names) {
    List<MaterialCost> sorted =
        materials.stream()
            .sorted(Comparator.comparingDouble(each -> -each.figures().cycles(Stage.FRAGMENT)))
            .toList();
    TextTable table =
        new TextTable()
            .words("Material")
            .numbers("Fragment ")
            .numbers("Vertex ")
            .numbers("Registers")
            .numbers("Occupancy")
            .numbers("Samples (est.)")
            .words("Fragment budget")
            .words("Dearest nodes (estimated)");
    for (MaterialCost material : sorted) {
      Optional<StageMeasurement> fragment =
          material.figures().measured().map(Measurement::fragment);
      table.add(
          List.of(
              names.apply(material.subject()),
              cycles(material.figures(), Stage.FRAGMENT),
              cycles(material.figures(), Stage.VERTEX),
              fragment.map(stage -> whole(stage.registers())).orElse(""),
              fragment.map(stage -> whole(stage.occupancy())).orElse(""),
              whole(material.figures().estimate().fragment().total().samples()),
              budget(material),
              dearest(material)));
    }
    return table + breaches(sorted, names) + "\n" + legend(sorted);
  }

  private static String cycles(Figures figures, Stage stage) {
    return (figures.measured().isPresent() ? "" : ESTIMATED)
        + whole(figures.cycles(stage))
        + (hasLoop(figures, stage) ? LOOP : " ");
  }

  private static boolean hasLoop(Figures figures, Stage stage) {
    return !figures.estimate().stage(stage).loops().isEmpty();
  }

  private static String budget(MaterialCost material) {
    double cycles = material.figures().cycles(Stage.FRAGMENT);
    String used =
        material
            .budget()
            .limit(Stage.FRAGMENT, Metric.CYCLES)
            .map(
                limit ->
                    TextTable.bar(cycles / limit.value(), BAR)
                        + String.format(" %4s ", percent(cycles, limit.value())))
            .orElse("");
    return switch (material.verdict()) {
      case OVER -> used + "over";
      case WAIVED -> used + "waived";
      case NONE, WITHIN -> used.stripTrailing();
    };
  }

  private static String dearest(MaterialCost material) {
    double all = material.figures().estimate().fragment().total().cycles();
    return Stream.concat(
            Blame.of(material, Stage.FRAGMENT).stream(),
            Stream.of(Blame.ofMesh(material, Stage.FRAGMENT)))
        .sorted(Comparator.comparingDouble(blame -> -blame.cost().cycles()))
        .filter(blame -> blame.cost().cycles() > all * LEAST_SHARE)
        .limit(BLAMED)
        .map(blame -> blame.node() + " " + percent(blame.cost().cycles(), all))
        .collect(joining(", "));
  }

  private static String breaches(List<MaterialCost> materials, Function<Subject, String> names) {
    StringBuilder text = new StringBuilder();
    for (MaterialCost material : materials) {
      for (String line : Breakdown.breaches(material)) {
        text.append(printable(names.apply(material.subject()) + ": " + line)).append('\n');
      }
    }
    return text.isEmpty() ? "" : "\n" + text;
  }

  private static String legend(List<MaterialCost> materials) {
    List<Figures> all = materials.stream().map(MaterialCost::figures).toList();
    Figures best =
        all.stream().filter(each -> each.measured().isPresent()).findFirst().orElse(all.get(0));
    StringBuilder text = new StringBuilder("Cycles for a wave of 64, " + best.label() + ".\n");
    if (all.stream().anyMatch(each -> each.measured().isEmpty())) {
      text.append(ESTIMATED + " Not measured, but " + best.estimateLabel() + ".\n");
    }
    if (all.stream()
        .anyMatch(each -> hasLoop(each, Stage.FRAGMENT) || hasLoop(each, Stage.VERTEX))) {
      text.append(
          LOOP
              + " Has a loop that counts "
              + StageEstimate.COUNTED_TURNS
              + " times, whether it runs more often or less.\n");
    }
    String unchecked =
        materials.stream()
            .flatMap(each -> each.budget().unchecked(each.figures()).stream())
            .map(limit -> limit.metric().words())
            .distinct()
            .collect(joining(", "));
    if (!unchecked.isEmpty()) {
      text.append("Limits that only a measurement can check: " + unchecked + ".\n");
    }
    return text + "To see a material in full: noodler cost FILE --nodes\n";
  }
}
